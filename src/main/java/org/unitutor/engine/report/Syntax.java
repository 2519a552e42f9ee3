package org.unitutor.engine.report;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Stretch;

/**
 * An expression taken apart, with the equations that each part gives.
 *
 * @param parts each comes before its own parts
 * @param faults the places that disagree
 */
public record Syntax(String text, List<Part> parts, List<Stretch> faults) {

    /**
     * One node of the syntax tree.
     *
     * @param id from 1, in the order of the list
     * @param kind such as {@code lambda}. The sentence {@code part.<kind>} says why it gives its equations
     * @param type the variable that stands for its type
     */
    public record Part(
            int id, int parent, int depth, String kind, Stretch place, Formula type, List<Formula> equations) {
        public Message reason() {
            return Message.of("part." + kind);
        }
    }

    /** A piece of the text inside which no part starts or ends. */
    public record Piece(int from, String text, boolean fault) {}

    public List<Piece> pieces() {
        TreeSet<Integer> cuts = new TreeSet<>(List.of(0, text.length()));
        Stream.concat(faults.stream(), parts.stream().map(Part::place))
                .forEach(place -> cuts.addAll(List.of(place.from(), place.to())));
        List<Integer> at = List.copyOf(cuts);
        return IntStream.range(1, at.size())
                .mapToObj(i -> new Piece(
                        at.get(i - 1),
                        text.substring(at.get(i - 1), at.get(i)),
                        faults.stream().anyMatch(fault -> fault.from() < at.get(i) && at.get(i) <= fault.to())))
                .toList();
    }
}
