package org.unitutor.engine.method.types;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Matching;
import org.unitutor.engine.graph.ObstacleFinder;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.marking.answer.Finding;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.sentence.AnswerSubject;
import org.unitutor.engine.notation.sentence.FailureClaim;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.notation.sentence.Sentence;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.text.TextNormaliser;
import org.unitutor.engine.notation.token.ProgramTokens;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Judges a student's type against the principal one, up to renaming. */
record TypeAnswerChecker(
        String text,
        Expression whole,
        TypeInference inference,
        Supplier<TypeInference> pastErrors,
        TypeEnvironment signatures,
        TextLimits limits) {

    /** What an ML top level prints round a type, and the backticks of Markdown. */
    private static final Pattern OCAML =
            Pattern.compile("^\\s*+(?:-|(?:val\\s++)?\\w++(?: = fn)?)\\s*+:(?!:)|=\\s*+<fun>\\s*+$|`");

    Judgement check(String answer, Marking marking) {
        Printer printer = Problem.ofTypes(signatures.constructors()).printer().abridged();
        Set<String> names = HaskellTokens.code("problem", text, limits).tokens().stream()
                .map(ProgramTokens.Token::text)
                .collect(Collectors.toSet());
        Sentence sentence = new Sentence(
                TextNormaliser.ofCode(new Source("answer", answer)),
                Quotes.WARY,
                new AnswerSubject(
                        AnswerSubject.AnswerKind.EXPRESSION,
                        name -> names.contains(name)
                                || signatures.constructors().contains(name),
                        name -> Spellings.stem(name).length() == 1,
                        term -> false,
                        equations -> true));
        Optional<FailureClaim> claim = sentence.failure();
        claim.ifPresent(said -> marking.admit(said.reasons()));
        Term given = claim.isPresent() ? null : read(sentence.mathematics().text());
        Finding finding = inference.end == TypeInference.End.OUT_OF_BUDGET
                ? new Finding(Verdict.UNDECIDED, Evidence.of("evidence.out-of-budget"))
                : given == null ? noType(claim.orElseThrow().reasons(), printer) : type(given, printer);
        return new Judgement(
                finding.verdict(),
                finding.message(),
                given == null ? noTypeBecause(claim.orElseThrow().reasons()) : printer.term(given),
                claim.map(FailureClaim::notes).orElse(List.of()),
                finding.evidence(),
                Optional.empty());
    }

    private static Message noTypeBecause(List<Reason> reasons) {
        return reasons.isEmpty()
                ? Message.of("read-as.no-type")
                : Message.of("read-as.no-type-because", AnswerReading.named(reasons));
    }

    /** An interpreter prints the expression, or a name, and {@code ::} before the type. */
    private Term read(String answer) {
        ProgramTokens code = HaskellTokens.code(
                "answer",
                OCAML.matcher(answer)
                        .replaceAll(around -> " ".repeat(around.group().length())),
                limits);
        for (long left = code.tokens().stream()
                        .filter(token -> token.text().equals("::"))
                        .count();
                left > 0; ) {
            left -= code.next().text().equals("::") ? 1 : 0;
        }
        int start = code.peek().from();
        requireExpression(code, start);
        if (code.at("yes", "true") && code.tokens().size() <= 3) {
            throw code.expected(Message.of("expected.type"));
        }
        Term type = apart(new TypeParser(code).scheme());
        code.take(".");
        if (!code.at(ProgramTokens.ProgramTokenKind.END)) {
            throw code.expected(Message.of("expected.end"));
        }
        Set<String> known = signatures.constructors();
        for (ProgramTokens.Token token : code.tokens()) {
            boolean unknown = token.kind() == ProgramTokens.ProgramTokenKind.CAPITAL
                    ? !token.text().equals("String") && !known.contains(token.text())
                    : token.text().length() > 1
                            && !TypeParser.SYNONYMS.containsKey(token.text())
                            && known.stream().anyMatch(token.text()::equalsIgnoreCase);
            if (token.from() >= start && unknown) {
                throw code.fault(token, "type-unknown", token.text(), String.join(", ", known));
            }
        }
        return type;
    }

    /** What stands before {@code ::} must be one name or this very expression, so that no other answer hides there. */
    private void requireExpression(ProgramTokens code, int start) {
        List<ProgramTokens.Token> before =
                code.tokens().stream().filter(token -> token.from() < start).toList();
        String written = before.stream()
                .limit(Math.max(0, before.size() - 1))
                .map(ProgramTokens.Token::text)
                .collect(Collectors.joining());
        boolean name = before.size() == 2 && before.get(0).kind() == ProgramTokens.ProgramTokenKind.NAME;
        String own = HaskellTokens.code("problem", text, limits).tokens().stream()
                .map(ProgramTokens.Token::text)
                .collect(Collectors.joining());
        if (!before.isEmpty() && !name && !bare(written).equals(bare(own))) {
            throw code.fault(before.get(0), "type-prefix");
        }
    }

    private static String bare(String expression) {
        return expression
                .replaceAll("[()]", "")
                .replace("λ", "\\")
                .replace("→", "->")
                .replace(".", "->");
    }

    /** Each {@code _} is a variable of its own. */
    private static Term apart(Term type) {
        Set<String> taken = Terms.names(List.of(type));
        Iterator<String> fresh = Stream.iterate(1, n -> n + 1)
                .map(n -> "_" + n)
                .filter(name -> !taken.contains(name))
                .iterator();
        return Terms.<Term>fold(
                type,
                (part, arguments) -> part instanceof App app
                        ? app.with(arguments)
                        : ((Var) part).name().equals("_") ? new Var(fresh.next()) : part);
    }

    private Finding noType(List<Reason> reasons, Printer printer) {
        if (inference.end == TypeInference.End.TYPED) {
            return new Finding(Verdict.HAS_UNIFIER, "has-type", Evidence.of("evidence.type-nudge"));
        }
        // A student may have met an error after the first one, or outside the let in which that one is.
        TypeInference all = reasons.isEmpty() ? inference : pastErrors.get();
        Set<Obstacle> holding = ObstacleFinder.of(
                all.demands.stream().map(TypeInference.TypeEquation::equation).toList());
        // Tuples of different sizes, and a function given too many arguments, are fairly called either.
        if (!Collections.disjoint(holding, Set.of(Obstacle.CLASH, Obstacle.ARITY))) {
            holding.addAll(Set.of(Obstacle.CLASH, Obstacle.ARITY));
        }
        boolean wrong = !reasons.stream().allMatch(reason -> reason.holds(holding));
        if (wrong && all.end == TypeInference.End.OUT_OF_BUDGET) {
            return new Finding(Verdict.UNDECIDED, Evidence.of("evidence.out-of-budget"));
        }
        return wrong
                ? new Finding(Verdict.WRONG_REASON, "type-reason", Evidence.of("evidence.type-reason"))
                : new Finding(
                        Verdict.CORRECT,
                        "no-type",
                        new Evidence(
                                TypeErrorReport.of(inference.demands, printer)
                                        .failure()
                                        .message(),
                                Map.of()));
    }

    private Finding type(Term given, Printer printer) {
        if (inference.end == TypeInference.End.ILL_TYPED) {
            return new Finding(Verdict.NO_UNIFIER_EXISTS, "type-of-none", Evidence.of("evidence.type-reason"));
        }
        List<Term> principal = List.of(inference.type(whole));
        Unification special = Matching.attempt(principal, List.of(given));
        Unification general = Matching.attempt(List.of(given), principal);
        if (special instanceof Unification.Conflict conflict) {
            return new Finding(
                    Verdict.NOT_A_UNIFIER,
                    general instanceof Unifier ? "type-too-general" : "type-wrong",
                    Evidence.of(
                            general instanceof Unifier ? "evidence.type-too-general" : "evidence.type-wrong",
                            marked(given, conflict, printer)));
        }
        return general instanceof Unification.Conflict conflict
                ? new Finding(
                        Verdict.NOT_MOST_GENERAL,
                        "type-too-specific",
                        Evidence.of("evidence.type-too-specific", marked(given, conflict, printer)))
                : new Finding(Verdict.CORRECT, "type", Evidence.of("evidence.type"));
    }

    private static Formula marked(Term given, Unification.Conflict conflict, Printer printer) {
        Term part = given;
        int depth = 0;
        for (; depth < conflict.path().size() && part instanceof App app; depth++) {
            part = app.arg(conflict.path().get(depth));
        }
        return printer.term(given, Highlight.at(conflict.path().subList(0, depth)));
    }
}
