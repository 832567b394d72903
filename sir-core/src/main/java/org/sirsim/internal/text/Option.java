package org.sirsim.internal.text;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a message names something that the user can set: `date_format`, or `where = region=Lazio` with a value. The
 * library does not know how it is being driven, so a front end rewords these as its own flags or fields.
 */
public final class Option {
    private static final Pattern NAMED = Pattern.compile("`([a-z][a-z0-9_]*)(?: = ([^`]*))?`");

    /** A front end's words for an option. */
    public interface Wording {
        /** Takes the name and the value, which may be empty. Returns nothing for an option that it does not have. */
        Optional<String> wordingOf(String name, String value);
    }

    private Option() {}

    /** Rewords every option that a message names. */
    public static String reword(String message, Wording wording) {
        return NAMED.matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(
                        wording.wordingOf(found.group(1), Objects.requireNonNullElse(found.group(2), ""))
                                .orElse(found.group())));
    }
}
