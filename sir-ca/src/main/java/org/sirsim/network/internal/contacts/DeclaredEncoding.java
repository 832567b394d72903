package org.sirsim.network.internal.contacts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Words;

/** Follows the encoding that XML names in its first line, which the bytes alone cannot tell, and warns where none is named. */
final class DeclaredEncoding {
    private static final Pattern DECLARATION =
            Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

    /** A TextFile tells these apart by itself, even in a file that was saved again and kept its old declaration. */
    private static final Pattern TOLD_BY_BYTES = Pattern.compile("(?i)(utf|ucs|unicode).*|(us-)?ascii");

    private static final int HEAD = 1024;
    private static final int LAST_ASCII = 127;
    private static final int COPIES_IN_MEMORY = 8;

    private DeclaredEncoding() {}

    /** Returns the file's text in its declared encoding, or else as it was {@code detected}. */
    static TextFile follow(InputFile file, TextFile detected, ContactList contacts) {
        try {
            Matcher declaration = DECLARATION.matcher(headOf(file));
            String name = declaration.find() ? declaration.group(1) : "";
            if (name.isEmpty() || TOLD_BY_BYTES.matcher(name).matches()) {
                doubtNames(file, contacts);
                return detected;
            }
            if (!fits(file, US_ASCII) && fits(file, UTF_8)) {
                contacts.say("the file declares the encoding " + Words.quote(name)
                        + ", but its bytes are those of UTF-8, and are read so.");
                return detected;
            }
            if (!Charset.isSupported(name)) {
                if (fits(file, US_ASCII)) {
                    return detected;
                }
                throw detected.error(1, "the encoding " + Words.quote(name) + " is not known. Save the file as UTF-8.");
            }
            Charset charset = Charset.forName(name);
            // Windows-1252, which was detected, is ISO 8859-1 with a few more letters.
            return charset.equals(ISO_8859_1) ? detected : decoded(file, charset, contacts);
        } catch (IOException e) {
            throw InputFile.unreadable(file.name(), e);
        }
    }

    /** Warns, once the names are read, if their letters come from a guess at the file's encoding. */
    static void doubtNames(InputFile file, ContactList contacts) {
        contacts.whenBuilt(graph -> contacts.names().stream()
                .filter(name -> name.chars().anyMatch(letter -> letter > LAST_ASCII))
                .findFirst()
                .filter(name -> !isUnicode(file))
                .ifPresent(name -> contacts.say("the file is not valid UTF-8, so names such as " + Words.quote(name)
                        + " may be misspelt. If they are, save it as UTF-8.")));
    }

    private static boolean isUnicode(InputFile file) {
        try {
            // Only UTF-16 and UTF-32 have zero bytes.
            return headOf(file).indexOf(0) >= 0 || fits(file, UTF_8);
        } catch (IOException e) {
            throw InputFile.unreadable(file.name(), e);
        }
    }

    private static String headOf(InputFile file) throws IOException {
        try (InputStream in = file.open()) {
            return new String(in.readNBytes(HEAD), ISO_8859_1);
        }
    }

    private static boolean fits(InputFile file, Charset charset) throws IOException {
        try (Reader strict = new InputStreamReader(file.open(), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException misfit) {
            return false;
        }
    }

    private static TextFile decoded(InputFile file, Charset charset, ContactList contacts) throws IOException {
        if (!fits(file, charset)) {
            throw contacts.error(
                    1, "the file declares the encoding " + charset + ", but is not written in it. Save it as UTF-8.");
        }
        Heap.require((double) file.size() * COPIES_IN_MEMORY, "Reading " + file.name());
        try (InputStream in = file.open()) {
            return TextFile.of(file.name(), new String(in.readAllBytes(), charset));
        }
    }
}
