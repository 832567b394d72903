package org.sirsim.network.internal.contacts;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.text.Words;

/** For formats that list their people apart from their contacts: checks that the two agree. */
final class Declarations {
    private final ContactList contacts;
    private final BitSet declared = new BitSet();

    Declarations(ContactList contacts) {
        this.contacts = contacts;
    }

    int declare(@Nullable String id, long line) {
        if (id == null) {
            throw contacts.error(line, "the node has no id.");
        }
        int person = contacts.person(id);
        if (declared.get(person)) {
            throw contacts.error(line, "two nodes have the id " + Words.quote(id) + ".");
        }
        declared.set(person);
        return person;
    }

    void edge(@Nullable String source, @Nullable String target, double weight, long line) {
        if (source == null || target == null) {
            throw contacts.error(line, "the edge lacks its " + (source == null ? "source." : "target."));
        }
        contacts.contact(contacts.person(source), contacts.person(target), weight, line);
    }

    void finish() {
        int undeclared = contacts.people() - declared.cardinality();
        if (undeclared > 0) {
            contacts.say("edges name " + undeclared + (undeclared == 1 ? " person who is" : " people who are")
                    + " not among the nodes. They are added.");
        }
    }
}
