package org.unitutor.engine.notation.sentence;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The phrases of one language together with those of English, from {@code phrases/<language>.properties}. */
final class PhraseTable {
    private static final Pattern WORD = Pattern.compile(Lookahead.IDEOGRAPH + "|[^\\s'.-]++");
    private static final Pattern ACCENT = Pattern.compile("(?<=\\p{IsLatin})\\p{M}++");
    private static final List<PhraseTable> LANGUAGES = Stream.of(
                    "en", "de", "fr", "es", "pt", "it", "pl", "ru", "zh", "ja")
            .map(PhraseTable::new)
            .toList();
    /** A text with more unknown words than this is no sentence in any language. */
    private static final int MOST_WORDS = 500;

    /** Of the phrases that fit, the greatest is taken. A word that ends in {@code *} is a stem. */
    private record Phrase(List<String> words, boolean accented, boolean own, PhraseRole role) {
        static final Comparator<Phrase> ORDER = Comparator.<Phrase>comparingInt(phrase -> phrase.words.size())
                .thenComparingInt(
                        phrase -> String.join("", phrase.words).replace("*", "").length())
                .thenComparing(phrase -> phrase.words.stream().noneMatch(word -> word.endsWith("*")))
                .thenComparing(Phrase::accented)
                .thenComparing(Phrase::own);

        boolean fits(List<Word> text, int at) {
            return at + words.size() <= text.size()
                    && IntStream.range(0, words.size()).allMatch(i -> fits(words.get(i), text.get(at + i), i > 0));
        }

        /** The problem's own {@code a} or {@code t} may go on a phrase, as in "can't", but starts none. */
        private static boolean fits(String wanted, Word word, boolean later) {
            String typed = word.text().toLowerCase(Locale.ROOT);
            return (word.unknown() || (word.is(PhraseRole.MATH) && later))
                    && (wanted.endsWith("*")
                            ? typed.startsWith(wanted.substring(0, wanted.length() - 1))
                            : typed.equals(wanted));
        }
    }

    private final Map<Character, List<Phrase>> byInitial = new HashMap<>();

    private PhraseTable(String language) {
        load("en", false);
        if (!language.equals("en")) {
            load(language, true);
        }
    }

    private void load(String language, boolean own) {
        ResourceBundle table = ResourceBundle.getBundle("phrases." + language, Locale.ROOT);
        for (String key : table.keySet()) {
            PhraseRole role = PhraseRole.valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
            for (String phrase : table.getString(key).split(",", -1)) {
                add(new Phrase(words(phrase), true, own, role));
                String plain = withoutAccents(phrase);
                if (!plain.equals(phrase)) {
                    add(new Phrase(words(plain), false, own, role));
                }
            }
        }
    }

    private void add(Phrase phrase) {
        byInitial
                .computeIfAbsent(phrase.words.get(0).charAt(0), any -> new ArrayList<>())
                .add(phrase);
    }

    private static List<String> words(String phrase) {
        return WORD.matcher(phrase).results().map(MatchResult::group).toList();
    }

    private static String withoutAccents(String phrase) {
        String bare = ACCENT.matcher(Normalizer.normalize(phrase, Normalizer.Form.NFD))
                .replaceAll("");
        return Normalizer.normalize(bare, Normalizer.Form.NFC).replace('ł', 'l');
    }

    /** The words with their roles, in the language that knows the most of them. English wins a tie. */
    static List<Word> lookUp(List<Word> words) {
        long fewest = unknown(words);
        List<Word> best = words;
        for (PhraseTable language : LANGUAGES) {
            if (fewest == 0 || fewest > MOST_WORDS) {
                break;
            }
            List<Word> read = language.phrases(words);
            if (unknown(read) < fewest) {
                best = read;
                fewest = unknown(read);
            }
        }
        return best;
    }

    private static long unknown(List<Word> words) {
        return words.stream().filter(Word::unknown).count();
    }

    private List<Word> phrases(List<Word> words) {
        List<Word> read = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            Word first = words.get(at);
            List<Phrase> best = best(words, at);
            at += best.isEmpty() ? 1 : best.get(0).words.size();
            Set<PhraseRole> roles = best.stream().map(Phrase::role).collect(Collectors.toSet());
            read.add(
                    best.isEmpty()
                            ? first
                            : new Word(
                                    first.text(),
                                    first.from(),
                                    words.get(at - 1).to(),
                                    roles));
        }
        return read;
    }

    private List<Phrase> best(List<Word> words, int at) {
        List<Phrase> fitting =
                byInitial
                        .getOrDefault(Character.toLowerCase(words.get(at).text().charAt(0)), List.of())
                        .stream()
                        .filter(phrase -> phrase.fits(words, at))
                        .sorted(Phrase.ORDER.reversed())
                        .toList();
        return fitting.stream()
                .filter(phrase -> Phrase.ORDER.compare(phrase, fitting.get(0)) == 0)
                .toList();
    }
}
