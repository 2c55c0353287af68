package dev.hybrid.io.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of bytes that are no Unicode. A sheet has few words to go by, so the guess is always told. */
final class CodePages {
    private static final int SAMPLE = 1 << 16;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** The letters beyond ASCII of one language each. */
    private static final List<String> WESTERN_LETTERS =
            List.of("äöüßéèà", "àâæçéèêëîïôœùûüÿ", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòù", "æøåäöé", "áðéíóúýþæö");

    private static final List<String> CENTRAL_LETTERS =
            List.of("ąćęłńóśźż", "áäčďéěíĺľňóôŕřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž");

    private static final Pattern DECLARATION =
            Pattern.compile("\\s*+<\\?xml[^>]*?\\sencoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*+)[\"']");

    private CodePages() {}

    /** The encoding that an XML declaration names; null if there is none, or the bytes are not in it. */
    static @Nullable Charset declared(byte[] bytes) {
        Matcher declaration = DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE), WESTERN));
        if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
            return null;
        }
        // Programs say Latin-1 and write its superset, which has the euro sign and curly quotes.
        Charset named = Charset.forName(declaration.group(1));
        Charset charset = named.equals(StandardCharsets.ISO_8859_1) ? WESTERN : named;
        String text = new String(bytes, charset);
        return text.indexOf('\uFFFD') < 0 && text.startsWith(declaration.group()) ? charset : null;
    }

    static Charset guess(byte[] all) {
        int size = Math.min(all.length, SAMPLE);
        while (size < all.length && size > 1 && all[size - 1] != '\n') {
            size--;
        }
        byte[] bytes = Arrays.copyOf(all, size);
        int high = 0;
        int paired = 0;
        for (int at = 0; at < size; at++) {
            high += bytes[at] < 0 ? 1 : 0;
            paired += bytes[at] < 0 && ((at > 0 && bytes[at - 1] < 0) || (at + 1 < size && bytes[at + 1] < 0)) ? 1 : 0;
        }
        int western = strangers(bytes, WESTERN, WESTERN_LETTERS);
        if (western > 0 && 3 * paired > 2 * high && high >= 4) {
            Charset other = otherScript(bytes);
            if (other != null) {
                return other;
            }
        }
        return Stream.of("windows-1250", "ISO-8859-2")
                .map(Charset::forName)
                .filter(central -> western > 0 && 4 * strangers(bytes, central, CENTRAL_LETTERS) < western)
                .findFirst()
                .orElse(WESTERN);
    }

    /** How many characters within words are no letters of the language that fits best. */
    private static int strangers(byte[] bytes, Charset charset, List<String> languages) {
        String text = new String(bytes, charset).toLowerCase(Locale.ROOT);
        int[] within = IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) > 0x7f && "°’‘“”–—\u00a0€ºª®«»…".indexOf(text.charAt(at)) < 0)
                .filter(at -> (at > 0 && Character.isLetter(text.charAt(at - 1)))
                        || (at + 1 < text.length() && Character.isLetter(text.charAt(at + 1))))
                .map(text::charAt)
                .toArray();
        return languages.stream()
                .mapToInt(letters -> (int) Arrays.stream(within)
                        .filter(letter -> letters.indexOf(letter) < 0)
                        .count())
                .min()
                .orElseThrow();
    }

    private static @Nullable Charset otherScript(byte[] bytes) {
        Charset cyrillic = Charset.forName("windows-1251");
        String text = new String(bytes, cyrillic);
        if (text.matches("[\\x00-\\x7fА-яЁёІіЇїЄєҐґЎў№«»–—°\u00a0]*+")
                && !Pattern.compile("[а-я][А-Я]").matcher(text).find()) {
            return cyrillic;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String found = detector.getDetectedCharset();
        if (found != null
                && found.matches("(?i)(SHIFT_JIS|EUC-..|GB18030|BIG5|KOI8-R|IBM866|WINDOWS-125[135]|ISO-8859-[57])")
                && Charset.isSupported(found)) {
            return Charset.forName(found.equalsIgnoreCase("SHIFT_JIS") ? "windows-31j" : found);
        }
        return Stream.of(
                        "EUC-KR:\\p{IsHangul}",
                        "GB2312:\\p{IsHan}\u3000-\u303f\uff01-\uff5e",
                        "windows-31j:\\p{IsHan}\u3000-\u30ff\uff01-\uff5e",
                        "Big5:\\p{IsHan}\u3000-\u303f\uff01-\uff5e")
                .map(pair -> pair.split(":", 2))
                .filter(pair -> new String(bytes, Charset.forName(pair[0])).matches("[\\x00-\\x7f" + pair[1] + "]*+"))
                .map(pair -> Charset.forName(pair[0]))
                .findFirst()
                .orElse(null);
    }
}
