package org.sirsim.parameter.internal;

import org.sirsim.InputException;
import org.sirsim.internal.text.Words;

/** What a user writes as NAME=VALUE. */
public record Assignment(String name, String value) {
    /** Splits a text at its first "=", and takes any quotes off the value. A refusal says that the option takes this form. */
    public static Assignment parse(String text, String option, String form) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || parts[0].isBlank()) {
            throw new InputException(option + " has " + Words.quote(text) + ", but it takes " + form + ".");
        }
        return new Assignment(parts[0].strip(), parts[1].strip().replaceFirst("^([\"'])(.*)\\1$", "$2"));
    }
}
