package org.sirsim.intervention.internal;

import java.util.List;
import java.util.stream.Stream;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;

/**
 * A transfer's source or target: a compartment, a group, or one group's compartment such as S.children.
 *
 * @param compartment -1 for all the living, who as a target keep their own
 * @param group -1 for all the groups, which as a target means that people stay in their own
 */
record TransferEnd(int compartment, int group) {
    static TransferEnd read(KeyReader keys, Parameter<String> key, CheckedDisease disease) {
        String name = keys.get(key).strip();
        List<String> compartments = disease.compartments().names();
        List<String> groups =
                disease.formulas().groups().map(CheckedGroups::names).orElse(List.of());
        if (Words.indexOf(name, compartments) >= 0) {
            return new TransferEnd(Words.indexOf(name, compartments), -1);
        }
        if (Words.indexOf(name, groups) >= 0) {
            return new TransferEnd(-1, Words.indexOf(name, groups));
        }
        String[] parts = name.split("\\.", 2);
        int compartment = Words.indexOf(parts[0], compartments);
        if (compartment < 0 || groups.isEmpty()) {
            List<String> known =
                    Stream.concat(compartments.stream(), groups.stream()).toList();
            throw keys.refuse(
                    key,
                    "there is no such compartment" + (groups.isEmpty() ? "." : " or group.")
                            + Words.suggest(name, known));
        }
        try {
            return new TransferEnd(
                    compartment, disease.formulas().groups().orElseThrow().indexOf(parts[1].replaceAll("^'|'$", "")));
        } catch (InvalidValue invalid) {
            throw keys.refuse(key, invalid);
        }
    }
}
