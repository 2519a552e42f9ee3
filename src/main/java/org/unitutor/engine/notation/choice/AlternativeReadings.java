package org.unitutor.engine.notation.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.engine.notation.Choices;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.parse.ParsedProblem;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.notation.variables.NameSwitch;
import org.unitutor.engine.notation.variables.OtherConventions;
import org.unitutor.engine.notation.variables.Vocabulary;

/** The doubts about a chosen reading: a note for each kind, and the alternatives that settle them. */
public final class AlternativeReadings {
    /** With more names than this, none is offered for a click. */
    private static final int MOST_NAMES = 30;

    private final ProblemText text;
    private final ReadingChooser.Chosen chosen;
    private final ParsedProblem read;
    private final List<Message> notes = new ArrayList<>();
    private final List<Alternative> alternatives = new ArrayList<>();

    public AlternativeReadings(ProblemText text, ReadingChooser.Chosen chosen) {
        this.text = text;
        this.chosen = chosen;
        read = chosen.problem();
        if (text.problem().length() <= ReadingChooser.LONGEST_INFORMAL) {
            chosen.rival().ifPresent(this::shape);
            if (text.notation() == null && !read.style().lambdas()) {
                conventions();
            }
            atoms();
        }
    }

    public List<Message> notes() {
        return notes;
    }

    /** The names that the context has {@code described} stay what they are. */
    public Choices choices(Set<String> described) {
        Vocabulary vocabulary = read.vocabulary();
        Set<String> bare = read.names().bare();
        List<String> names = bare.size() > MOST_NAMES
                ? List.of()
                : bare.stream()
                        .filter(name -> Names.plain(name) && !Names.marked(name) && !described.contains(name))
                        .toList();
        ProblemText typed = text;
        return new Choices(
                chosen.restated(),
                alternatives.stream().limit(Alternative.MOST).toList(),
                names.stream().filter(vocabulary::isVariable).toList(),
                names.stream().filter(name -> !vocabulary.isVariable(name)).toList(),
                name -> Optional.of(name)
                        .filter(names::contains)
                        .map(known -> new ProblemText(
                                typed.problem(),
                                typed.notation(),
                                NameSwitch.flip(typed.context(), known, vocabulary),
                                typed.occursCheck())));
    }

    private void shape(ReadingChooser.Rival rival) {
        String kind = rival.kind().name().toLowerCase(Locale.ROOT);
        notes.add(Message.of("note." + kind + (rival.informal() ? "-literally" : "-informally")));
        offer(
                Message.of(
                        "alternative." + kind + (rival.informal() ? "-informally" : "-literally"),
                        Source.abridge(rival.text())),
                rival.text(),
                rival.problem().vocabulary(),
                rival.problem());
    }

    private void conventions() {
        List<Vocabulary> others = OtherConventions.about(
                read.names(), read.vocabulary(), read.style().tails());
        for (Vocabulary other : others) {
            List<String> variables =
                    read.names().bare().stream().filter(other::isVariable).toList();
            Message description = variables.isEmpty()
                    ? Message.of("alternative.no-variables")
                    : Message.of(
                            variables.size() == 1 ? "alternative.variable" : "alternative.variables",
                            Source.abridge(String.join(", ", variables)));
            offer(description, chosen.restated().orElse(text.problem()), other, read);
        }
        others.stream().findFirst().ifPresent(other -> {
            String name = read.names().bare().stream()
                    .filter(disputed ->
                            other.isVariable(disputed) != read.vocabulary().isVariable(disputed))
                    .min(Comparator.comparing(read.vocabulary()::isVariable))
                    .orElseThrow();
            notes.add(Message.of(
                    other.isVariable(name) ? "note.constant-here" : "note.variable-here", Source.abridge(name)));
        });
    }

    /** Resolution unifies the atoms of two literals, and leaves their signs aside. */
    private void atoms() {
        Tokens tokens = read.tokens();
        Map<Span, String> signs = read.rows().stream()
                .flatMap(List::stream)
                .filter(term -> tokens.is(term.from(), Spellings.NOT)
                        || (tokens.is(term.from(), "-")
                                && tokens.opensArguments(term.from() + 2)
                                && tokens.text(term.from() + 1).matches("\\p{Lu}.*")))
                .collect(Collectors.toMap(term -> new Span(term.from(), term.from() + 1), term -> ""));
        if (!signs.isEmpty()) {
            Source atoms = tokens.replace(signs);
            offer(Message.of("alternative.atoms"), atoms.quote(0, atoms.text().length()), read.vocabulary(), read);
        }
    }

    private void offer(Message description, String problem, Vocabulary vocabulary, ParsedProblem parsed) {
        String context = (text.context().strip() + "\n"
                        + vocabulary.declarations(parsed.scope().names()))
                .strip();
        alternatives.add(new Alternative(
                description, new ProblemText(problem, vocabulary.notation(), context, text.occursCheck())));
    }
}
