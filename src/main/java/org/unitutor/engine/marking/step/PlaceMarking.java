package org.unitutor.engine.marking.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaLength;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Pen;
import org.unitutor.engine.display.PlainPen;
import org.unitutor.engine.display.Replacement;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;

/**
 * Asks which places a substitution changes. Under [X ↦ 5], the equation f(X, a) ≡ Y has the three places X, a and Y, and
 * only the first changes. Every variable and constant is a place, so that the offer does not tell which ones change.
 */
public record PlaceMarking(Bindings substitution, List<StatePart> parts) {
    /** Nobody would look through more than this, so a larger step is not asked about. */
    private static final int MOST_PLACES = 200;

    private static final int MOST_CHARACTERS = 5_000;

    /** A part of the state, under the id that it has in {@link Replacement#parts}. */
    public record StatePart(String id, List<PlaceLine> lines) {}

    /** An equation, a term or a binding. */
    public record PlaceLine(Formula whole, List<LinePiece> pieces) {}

    /** A name or a sign. {@code place} is its number, from 1, or 0 if it cannot be marked. */
    public record LinePiece(String text, boolean variable, int place) {
        Formula name() {
            return variable ? pen -> pen.variable(text) : pen -> pen.symbol(text);
        }
    }

    /**
     * What is wrong with a student's marks.
     *
     * @param surplus the places that were marked and do not change
     * @param explanations why the first few of those do not change
     * @param missed where the first place was missed
     */
    public record MarkingFaults(List<Integer> surplus, List<Message> explanations, Optional<Diagnosis> missed) {
        public boolean none() {
            return surplus.isEmpty() && missed.isEmpty();
        }
    }

    /** Empty if there is no place to choose from, or there are too many. */
    public static Optional<PlaceMarking> of(Replacement replacement) {
        List<? extends Formula> all =
                replacement.parts().values().stream().flatMap(List::stream).toList();
        if (FormulaLength.length(all, MOST_CHARACTERS) > MOST_CHARACTERS) {
            return Optional.empty();
        }
        PiecePen pen = new PiecePen();
        List<StatePart> parts = new ArrayList<>();
        replacement
                .parts()
                .forEach((id, members) -> parts.add(
                        new StatePart(id, members.stream().map(pen::line).toList())));
        return pen.places == 0 || pen.places > MOST_PLACES
                ? Optional.empty()
                : Optional.of(new PlaceMarking(replacement.substitution(), parts));
    }

    public MarkingFaults judge(Set<Integer> marked) {
        List<LinePiece> surplus = lines().flatMap(line -> line.pieces.stream())
                .filter(piece -> piece.place > 0 && marked.contains(piece.place) && !changes(piece))
                .toList();
        return new MarkingFaults(
                surplus.stream().map(LinePiece::place).toList(),
                surplus.stream()
                        .map(piece -> new LinePiece(piece.text, piece.variable, 0))
                        .distinct()
                        .limit(2)
                        .map(this::whyUnchanged)
                        .toList(),
                lines().flatMap(line -> line.pieces.stream()
                                .filter(piece -> changes(piece) && !marked.contains(piece.place))
                                .map(piece -> missed(line, piece)))
                        .findFirst());
    }

    private Stream<PlaceLine> lines() {
        return parts.stream().flatMap(part -> part.lines.stream());
    }

    private boolean changes(LinePiece piece) {
        return piece.place > 0
                && piece.variable
                && substitution.members().stream()
                        .anyMatch(binding -> binding.variable().plain().equals(piece.text));
    }

    private Message whyUnchanged(LinePiece piece) {
        Formula replaced = Formula.list(
                substitution.members().stream().map(Bindings.Binding::variable).toList());
        return piece.variable
                ? Message.of("places.other-variable", piece.name(), substitution, replaced)
                : Message.of("places.no-variable", piece.name());
    }

    private Diagnosis missed(PlaceLine line, LinePiece piece) {
        return new Diagnosis(
                Mistake.NOT_SUBSTITUTED,
                Message.of(
                        line.whole instanceof Bindings.Binding ? "places.missed-in-binding" : "places.missed",
                        line.whole,
                        substitution,
                        piece.name()));
    }

    /** Cuts formulas into pieces, and numbers their places in reading order. */
    private static final class PiecePen extends PlainPen {
        private final List<LinePiece> pieces = new ArrayList<>();
        private int places;

        /** The variable on the left of a binding is no place, since a substitution is applied to the values. */
        PlaceLine line(Formula member) {
            pieces.clear();
            if (member instanceof Bindings.Binding binding) {
                pieces.add(new LinePiece(binding.variable().plain(), true, 0));
                text(" ↦ ");
                binding.term().write(this);
            } else {
                member.write(this);
            }
            return new PlaceLine(member, List.copyOf(pieces));
        }

        @Override
        public void variable(String name) {
            pieces.add(new LinePiece(name, true, ++places));
        }

        @Override
        public void symbol(String name) {
            boolean constant = name.equals("[]") || name.codePoints().anyMatch(Character::isLetterOrDigit);
            pieces.add(new LinePiece(Pen.typeset(name), false, constant ? ++places : 0));
        }

        /** A symbol that turns out to have arguments is no place after all. */
        @Override
        public void text(String text) {
            int last = pieces.size() - 1;
            if (text.equals("(") && last >= 0 && pieces.get(last).place > 0 && !pieces.get(last).variable) {
                pieces.set(last, new LinePiece(pieces.get(last).text, false, 0));
                places--;
            }
            pieces.add(new LinePiece(text, false, 0));
        }

        @Override
        public void equalsSign() {
            text(" ≡ ");
        }
    }
}
