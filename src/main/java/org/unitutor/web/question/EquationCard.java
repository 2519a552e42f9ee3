package org.unitutor.web.question;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.report.Progress;

/**
 * An equation that the student can pick, with its trees.
 *
 * @param text how a move names it
 * @param turned how a move names it from right to left, or null if that would make no difference
 */
public record EquationCard(
        Formula equation,
        String text,
        List<Picture> trees,
        @Nullable String turned) {
    /** Trees for more equations than this would bury the rules. */
    private static final int MOST_DRAWN = 20;

    static List<EquationCard> of(List<Progress.Option> choices) {
        List<EquationCard> cards = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            Progress.Option choice = choices.get(i);
            if (!choice.turned()) {
                boolean turns = i + 1 < choices.size() && choices.get(i + 1).turned();
                cards.add(new EquationCard(
                        choice.equation(),
                        choice.equation().plain(),
                        cards.size() < MOST_DRAWN ? choice.trees().get() : List.of(),
                        turns ? choices.get(i + 1).equation().plain() : null));
            }
        }
        return cards;
    }

    /** The card that a move names, or failing that the card that it names turned round, or else -1. */
    static int named(List<EquationCard> cards, String equation) {
        int straight = cards.stream().map(EquationCard::text).toList().indexOf(equation);
        return straight >= 0
                ? straight
                : cards.stream().map(EquationCard::turned).toList().indexOf(equation);
    }

    /** What turning the equation round does. */
    public Message turning() {
        List<Formula> variables = trees.stream()
                .filter(tree -> tree.nodes().size() == 1 && tree.nodes().get(0).variable())
                .map(Picture::description)
                .toList();
        return variables.size() == 2
                ? Message.of("derive.bind-other", variables.get(1), variables.get(0))
                : Message.of("derive.turned");
    }
}
