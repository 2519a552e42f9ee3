package org.unitutor.engine.report;

import java.util.List;
import java.util.Set;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;

/**
 * What there is to know about a method before it is used.
 *
 * @param lesson the name of the lesson that teaches it
 */
public record MethodCard(String id, String lesson, Set<Trait> traits, List<String> rules, List<Example> examples) {

    public enum Trait {
        /** It unifies finite terms with no laws, so its answer is the one mgu. */
        SYNTACTIC,
        /** It searches, and its answer is a set of unifiers. */
        SETS,
        /** Its set has one member at most. */
        UNITARY,
        /** Its solutions give sorts to their variables. */
        SORTS,
        /** Its terms are lambda terms. */
        LAMBDAS,
        /** Its solutions may leave constraints. */
        CONSTRAINS,
        /** Its context is a program, and its problem a query. */
        PROGRAMS,
        /** Its problem is an expression, and its solution a type. */
        TYPES,
        /** A student can build its trace. */
        DERIVES,
        /** A mistake can be planted in its trace. */
        FLAWS,
        /** It can show why its answer is most general. */
        PROVES
    }

    public record Example(Message title, ProblemText text) {

        /** The title is the sentence {@code example.<name>}. */
        public static Example of(String name, Notation notation, String problem) {
            return of(name, notation, problem, "");
        }

        public static Example of(String name, Notation notation, String problem, String context) {
            return new Example(Message.of("example." + name), new ProblemText(problem, notation, context));
        }
    }

    public Message title() {
        return Message.of("method." + id);
    }

    /** The method in a sentence or two. */
    public Message summary() {
        return Message.of("summary." + id);
    }

    /** The rule in a sentence. */
    public Message describe(String rule) {
        return Message.of("rule." + id + "." + rule);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public boolean derives() {
        return has(Trait.DERIVES);
    }

    /** Whether its problems are in a programming language, so that there is no notation to choose. */
    public boolean code() {
        return has(Trait.PROGRAMS) || has(Trait.TYPES);
    }
}
