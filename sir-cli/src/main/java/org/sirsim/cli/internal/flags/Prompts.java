package org.sirsim.cli.internal.flags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sirsim.InputException;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.equations.Equations;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.ChoiceType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** Asks for a scenario's main values. An empty answer keeps the value shown, and a bad one is asked for again. */
public final class Prompts {
    private static final Origin ANSWER = Origin.NOWHERE;

    private final Terminal terminal;
    private final BufferedReader answers;

    public Prompts(Terminal terminal) {
        this.terminal = terminal;
        answers = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    }

    public CheckedScenario ask(ScenarioBuilder start) throws IOException {
        CheckedScenario before = start.build();
        Map<String, String> questions = new LinkedHashMap<>();
        for (String name : start.model().prompts(start.interventions())) {
            Address address = Address.find(name, start, ANSWER);
            if (!(address instanceof Address.OfModel) || before.consults(name)) {
                questions.put(name, current(address, before));
            }
        }
        ScenarioBuilder builder = start;
        for (Map.Entry<String, String> question : questions.entrySet()) {
            builder = ask(builder, question.getKey(), question.getValue());
        }
        while (true) {
            try {
                return builder.build();
            } catch (InputException e) {
                // Some faults only show once all the answers are in, such as an empty population.
                String culprit = questions.keySet().stream()
                        .filter(name -> isAbout(e, name))
                        .findFirst()
                        .orElseThrow(() -> e);
                terminal.tell(String.valueOf(e.getMessage()));
                builder = ask(builder, culprit, requireNonNull(questions.get(culprit)));
            }
        }
    }

    private static String current(Address address, CheckedScenario scenario) {
        if (address.name().equals(Equations.SUSCEPTIBLE.name())) {
            return Numbers.full(scenario.start(1).row().count(0));
        }
        return address.valueIn(scenario).map(Plain::text).orElse("");
    }

    private ScenarioBuilder ask(ScenarioBuilder builder, String name, String current) throws IOException {
        ParameterKey<?> key = Address.find(name, builder, ANSWER).key();
        String choices = key.type() instanceof ChoiceType<?> choice ? ": " + choice.allowed() : "";
        String question = key.name() + " ("
                + key.help().replaceFirst("\\.( Adds .*)?$", "").replaceFirst(", instead of .*", "") + choices + ")"
                + (current.isEmpty() ? "" : " [" + current + "]") + ": ";
        while (true) {
            terminal.prompt(question, "");
            String line = answers.readLine();
            if (line == null || !terminal.kind().inIsTerminal()) {
                terminal.tell(line == null ? "" : line);
            }
            if (line == null) {
                throw new InputException(
                        "The input ended before an answer for " + name + ". An empty line keeps the value shown.");
            }
            String answer = line.replace("\ufeff", "").isBlank()
                    ? current
                    : line.replace("\ufeff", "").strip();
            ScenarioBuilder answered = builder.copy();
            try {
                return answer.isEmpty() ? builder : checked(answered.set(name, answer, ANSWER), name);
            } catch (InputException e) {
                terminal.tell(String.valueOf(e.getMessage()));
            }
        }
    }

    /** Refuses an answer that is wrong in itself. A clash with a value that is still to be asked for can wait. */
    private static ScenarioBuilder checked(ScenarioBuilder builder, String name) {
        try {
            builder.build();
        } catch (InputException e) {
            if (isAbout(e, name)) {
                throw e;
            }
        }
        return builder;
    }

    private static boolean isAbout(InputException fault, String name) {
        return fault.key()
                .filter(key -> name.equals(key) || name.endsWith("." + key))
                .isPresent();
    }
}
