package org.unitutor.engine.notation.variables;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.shape.InformalText;
import org.unitutor.engine.notation.shape.NamedTerms;
import org.unitutor.engine.notation.shape.Restatement;
import org.unitutor.engine.notation.shape.Style;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Spellings;

/** Tells whether the names in {@code s = …, t = …} label two terms, or are the left sides of two equations. */
public record LabelGuesser(Style style, Map<String, Boolean> declared) implements InformalText.Judge {
    private static final Set<List<String>> PAIRS = Set.of(
            List.of("l", "r"),
            List.of("lhs", "rhs"),
            List.of("left", "right"),
            List.of("φ", "ψ"),
            List.of("first", "second"));

    @Override
    public Optional<Restatement.Fit> fit(NamedTerms named) {
        List<String> labels = named.names();
        if (labels.stream().anyMatch(label -> declared.containsKey(label) || Names.marked(label))) {
            return Optional.empty();
        }
        NotationGuesser inTerms = NotationGuesser.of(named.tokens(), List.of(named.terms()));
        Vocabulary own = inTerms.guess(style, declared);
        boolean ownVariables = inTerms.bare().stream().anyMatch(own::isVariable);
        boolean family = isFamily(labels);
        String stem = Spellings.stem(labels.get(0));
        boolean late = stem.matches("[u-zU-Zα-ε]");
        if (named.certain()) {
            return Optional.of(Restatement.Fit.SURE).filter(sure -> family || (named.sameHead() && !late));
        }
        boolean alike = named.sameHead() && ownVariables;
        if (style.types() || late || (!family && !alike)) {
            boolean indexed = style.types() && family && !stem.equals(labels.get(0)) && ownVariables;
            return Optional.of(Restatement.Fit.POSSIBLE).filter(possible -> indexed || (family && alike));
        }
        // Taken literally, a label that is not a variable clashes with its term at once.
        boolean variable = Names.capital(stem)
                ? own.notation() == Notation.PROLOG || !ownVariables
                : Notation.loneGreek(stem) && own.marksOnly();
        if (!variable) {
            boolean constants = stem.matches("[a-d]") && stem.equals(labels.get(0));
            return constants && !alike
                    ? Optional.empty()
                    : Optional.of(
                            constants || !family || (Names.capital(stem) && stem.equals(labels.get(0)) && !alike)
                                    ? Restatement.Fit.LIKELY
                                    : Restatement.Fit.SURE);
        }
        if (family && (named.subscripted() || (Notation.loneGreek(stem) && Names.capital(stem)))) {
            return Optional.of(Restatement.Fit.LIKELY);
        }
        return Optional.of(Restatement.Fit.POSSIBLE)
                .filter(possible -> family && (alike || !stem.equals(labels.get(0))));
    }

    /** One name with different indices, or letters that follow each other. */
    private static boolean isFamily(List<String> labels) {
        boolean letters = IntStream.range(0, labels.size())
                .allMatch(i -> labels.get(i).length() == 1
                        && labels.get(i).charAt(0) == labels.get(0).charAt(0) + i);
        return letters
                || labels.stream()
                                .map(label -> Spellings.stem(label).replaceFirst("(?<=\\p{Ll})_?[A-B]$|_[a-b]$", ""))
                                .distinct()
                                .count()
                        == 1
                || PAIRS.contains(labels.stream()
                        .map(label -> label.toLowerCase(Locale.ROOT))
                        .toList());
    }
}
