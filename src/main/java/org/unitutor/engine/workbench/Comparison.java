package org.unitutor.engine.workbench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.LooseTexts;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Which of two terms or substitutions is more general.
 *
 * @param witness what turns the more general into the other, or the first into the second if they are variants
 * @param reason the witness in a sentence, or why there is none
 * @param objections why each of the other relations does not hold
 */
public record Comparison(
        Notation notation,
        Map<String, Formula> givens,
        Relation relation,
        Optional<Bindings> witness,
        Message reason,
        List<Message> notes,
        Map<Relation, Message> objections) {
    public Comparison(
            Notation notation,
            Map<String, Formula> givens,
            Relation relation,
            Optional<Bindings> witness,
            Message reason,
            List<Message> notes) {
        this(notation, givens, relation, witness, reason, notes, Map.of());
    }

    /** Of the first to the second. */
    public enum Relation {
        MORE_GENERAL,
        MORE_SPECIAL,
        VARIANT,
        INCOMPARABLE;

        static Relation of(Setting.Reader reader, List<Term> first, List<Term> second) {
            boolean special = reader.match(second, first).isPresent();
            if (reader.match(first, second).isPresent()) {
                return special ? VARIANT : MORE_GENERAL;
            }
            return special ? MORE_SPECIAL : INCOMPARABLE;
        }

        public Message message() {
            return Message.of("relation." + Ids.of(this));
        }
    }

    public static Comparison ofTerms(String first, String second, Setting how) {
        Setting.Reader reader = how.reader(
                new LooseTexts().moduloTheories().term("first", first).term("second", second));
        Term s = reader.term("first", first);
        Term t = reader.term("second", second);
        Printer printer = reader.setting().printer();
        return of(
                reader,
                Formula.named("first", printer.term(s), "second", printer.term(t)),
                List.of(s),
                List.of(t),
                List.of());
    }

    /** Compares over the listed variables, or over all variables if none is listed. */
    public static Comparison ofSubstitutions(String first, String second, List<String> listed, Setting how) {
        Setting.Reader reader = how.reader(
                new LooseTexts().moduloTheories().substitution("first", first).substitution("second", second));
        Substitution sigma = reader.substitution("first", first);
        Substitution tau = reader.substitution("second", second);
        Problem setting = reader.setting();
        Set<Var> bound = new LinkedHashSet<>(sigma.domain());
        bound.addAll(tau.domain());
        // A variable that neither mentions is left alone by both, and by the witness.
        Set<Var> all = new LinkedHashSet<>(bound);
        all.addAll(sigma.range());
        all.addAll(tau.range());
        List<Var> some = listed.isEmpty()
                ? List.copyOf(bound)
                : listed.stream()
                        .map(name -> new PartReader(setting).variable("variables", name))
                        .distinct()
                        .toList();
        Collection<Var> over = listed.isEmpty() ? all : some;
        Collection<Var> otherwise = listed.isEmpty() ? some : all;
        Printer printer = setting.printer();
        Formula names = Formula.list(some.stream().map(printer::term).toList());
        Relation other = Relation.of(reader, sigma.images(otherwise), tau.images(otherwise));
        List<Message> notes = new ArrayList<>(reader.notes());
        if (other != Relation.of(reader, sigma.images(over), tau.images(over))) {
            notes.add(Message.of(listed.isEmpty() ? "note.scope-all" : "note.scope-some", names, other.message()));
        }
        Map<String, Formula> givens =
                Formula.named("first", printer.substitution(sigma), "second", printer.substitution(tau));
        if (!listed.isEmpty()) {
            givens.put("over", names);
        }
        return of(reader, givens, sigma.images(over), tau.images(over), notes);
    }

    private static Comparison of(
            Setting.Reader reader,
            Map<String, Formula> givens,
            List<Term> first,
            List<Term> second,
            List<Message> notes) {
        Problem setting = reader.setting();
        List<Formula> laws = reader.laws();
        if (!laws.isEmpty()) {
            givens.put("context", new Lines(laws));
        }
        Relation relation = Relation.of(reader, first, second);
        Printer brief = setting.printer().abridged();
        Optional<Substitution> forwards = reader.match(first, second);
        Optional<Substitution> backwards = reader.match(second, first);
        Message toSecond = forwards.map(theta -> Message.of("relation.onto-second", brief.substitution(theta)))
                .orElseGet(() -> Message.of("relation.not-onto-second", obstacle(first, second, laws, brief)));
        Message toFirst = backwards
                .map(theta -> Message.of("relation.onto-first", brief.substitution(theta)))
                .orElseGet(() -> Message.of("relation.not-onto-first", obstacle(second, first, laws, brief)));
        Message reason = switch (relation) {
            case MORE_GENERAL, VARIANT -> toSecond;
            case MORE_SPECIAL -> toFirst;
            case INCOMPARABLE ->
                laws.isEmpty()
                        ? Message.of("relation.blocked", toSecond, toFirst)
                        : Message.of("relation.blocked-laws");
        };
        Map<Relation, Message> objections = new EnumMap<>(Relation.class);
        objections.put(
                Relation.MORE_GENERAL,
                forwards.isEmpty()
                        ? Message.of("objection.first", toSecond)
                        : Message.of("objection.not-only-first", toFirst));
        objections.put(
                Relation.MORE_SPECIAL,
                backwards.isEmpty()
                        ? Message.of("objection.second", toFirst)
                        : Message.of("objection.not-only-second", toSecond));
        objections.put(Relation.VARIANT, Message.of("objection.variant", forwards.isEmpty() ? toSecond : toFirst));
        objections.put(Relation.INCOMPARABLE, Message.of("objection.incomparable", reason));
        objections.remove(relation);
        return new Comparison(
                setting.notation(),
                givens,
                relation,
                forwards.or(() -> backwards).map(setting.printer()::substitution),
                reason,
                notes,
                objections);
    }

    /** Under laws, terms that look different may be equal, so no one place is to blame. */
    private static Message obstacle(List<Term> patterns, List<Term> targets, List<Formula> laws, Printer printer) {
        return laws.isEmpty()
                ? MatchObstacle.first(patterns, targets, printer).orElseThrow()
                : Message.of("relation.despite-laws");
    }
}
