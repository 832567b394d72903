package org.sirsim.network.internal.contacts;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How GML and Pajek spell a character that is not plain ASCII: by its number, or by its name in HTML. */
final class Entities {
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,6}));");
    private static final Map<String, Character> MARKUP =
            Map.of("amp", '&', "quot", '"', "apos", '\'', "lt", '<', "gt", '>');

    /** The names of ISO 8859-1's characters, in order from number 160. */
    private static final List<String> LATIN_1 = List.of("""
        nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
        deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
        Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
        ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
        agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
        eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
        """.split("\\s+", 0));

    private Entities() {}

    /** Replaces each entity by its character. Whatever only looks like one stays as it is. */
    static String decode(String text) {
        return text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(characterOf(entity)));
    }

    private static String characterOf(MatchResult entity) {
        String name = entity.group(3);
        if (name != null) {
            return LATIN_1.contains(name)
                    ? Character.toString(160 + LATIN_1.indexOf(name))
                    : MARKUP.containsKey(name) ? String.valueOf(MARKUP.get(name)) : entity.group();
        }
        int code = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return code > 0 && Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE
                ? Character.toString(code)
                : entity.group();
    }
}
