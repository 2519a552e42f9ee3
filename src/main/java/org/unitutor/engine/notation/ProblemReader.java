package org.unitutor.engine.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.choice.AlternativeReadings;
import org.unitutor.engine.notation.choice.ReadingChooser;
import org.unitutor.engine.notation.parse.ContextReader;
import org.unitutor.engine.notation.parse.ParsedProblem;
import org.unitutor.engine.notation.variables.Declarations;
import org.unitutor.engine.notation.variables.Dialect;
import org.unitutor.engine.notation.variables.Vocabulary;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Terms;

/** Reads problems. */
public final class ProblemReader {
    private ProblemReader() {}

    /**
     * Reads a problem.
     *
     * @throws Unreadable with the place and the likely mend
     */
    public static Problem read(ProblemText text, TextLimits limits) {
        return read(text, Set.of(), limits).problem();
    }

    /** Reads a problem whose context may also have lines with these keywords. */
    public static Declared read(ProblemText text, Set<Keyword> more, TextLimits limits) {
        return read(text, more, false, limits);
    }

    /** The same for lambda terms. Their declarations give types, and are among the context's variables. */
    public static Declared readLambdas(ProblemText text, Set<Keyword> more, TextLimits limits) {
        return read(text, more, true, limits);
    }

    private static Declared read(ProblemText text, Set<Keyword> more, boolean lambdas, TextLimits limits) {
        Declarations declared = Declarations.read(text.context(), more, limits);
        ReadingChooser.Chosen chosen = new ReadingChooser(text, declared.names(), lambdas, limits).choose();
        ParsedProblem read = chosen.problem();
        AlternativeReadings offers = new AlternativeReadings(text, chosen);
        List<Message> notes = new ArrayList<>(offers.notes());
        boolean sorted = more.contains(Keyword.SORT);
        if (declared.sorted() && !sorted && !lambdas) {
            notes.add(Message.of("note.sorts-ignored"));
        }
        Vocabulary vocabulary = read.vocabulary();
        Set<String> names = read.scope().names();
        Dialect dialect = new Dialect(vocabulary, read.style().besides(read.tokens(), declared.tokens()), limits);
        Context context = ContextReader.read(declared, sorted, dialect, names);
        context.suspect(vocabulary, names)
                .map(name -> Message.of(
                        "note.constant-in-rules", name, vocabulary.notation().id()))
                .ifPresent(notes::add);
        names.addAll(Terms.names(context.mentioned()));
        Problem problem = new Problem(
                read.equations(),
                read.rows().size() == 1,
                Terms.variables(Equation.sides(read.equations())),
                read.scope().anonymous(),
                names,
                dialect,
                notes,
                offers.choices(declared.described()));
        return new Declared(
                problem, context, new Places(read.tokens(), more.isEmpty() && !lambdas ? List.of() : read.rows()));
    }
}
