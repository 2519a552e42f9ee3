package org.unitutor.engine.notation.sentence;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Source;

/**
 * The claim that there is no unifier.
 *
 * <pre>
 * answer      = explanation* (claim | reason) (claim | explanation)*
 * explanation = reason | denied reason | remark | bindings that lead to an obstacle | unknown words about the problem
 * </pre>
 *
 * Every clause must be one of these. A hedge, an "or", or a clause that says the opposite is refused, and never judged.
 *
 * @param unjudged a part of the explanation was not understood
 */
public record FailureClaim(List<Reason> reasons, boolean unjudged) {
    /** What the student should know about how the claim was read. */
    public List<Message> notes() {
        return unjudged ? List.of(Message.of("note.reason-not-judged")) : List.of();
    }

    /** The claim as a button writes it. */
    public static String standardText(Optional<Reason> reason) {
        return "no unifier" + reason.map(given -> ": " + given.id()).orElse("");
    }

    /** The claim, if the text is a {@link #standardText}. That means the same even if the problem has a name such as {@code clash}. */
    static Optional<FailureClaim> standard(String text) {
        return Stream.concat(
                        Stream.of(Optional.<Reason>empty()),
                        Arrays.stream(Reason.values()).map(Optional::of))
                .filter(reason -> standardText(reason).equals(text))
                .findFirst()
                .map(reason -> new FailureClaim(reason.stream().toList(), false));
    }

    /** Reads clauses of which at least one is negative. */
    static FailureClaim of(List<Statement> clauses, Source source, AnswerSubject subject) {
        return new ClaimGrammar(clauses, source, subject).claim();
    }

    private record ClaimGrammar(List<Statement> clauses, Source source, AnswerSubject subject) {
        FailureClaim claim() {
            List<Reason> reasons = clauses.stream()
                    .flatMap(clause -> clause.reasons.stream())
                    .distinct()
                    .toList();
            if (!isStated() && !isImplied(reasons)) {
                throw fault(
                        clauses.stream().filter(Statement::negative).findFirst().orElseThrow(), "claim");
            }
            boolean unjudged = false;
            for (int i = 0; i < clauses.size(); i++) {
                Statement clause = clauses.get(i);
                if (contradicts(i, reasons)) {
                    throw fault(clause, "contradiction");
                }
                if (!clause.denied.isEmpty() && reasons.isEmpty()) {
                    throw fault(clause, "only-denied");
                }
                if (clause.stance == ClauseVerdict.UNCLEAR || deniesLast(i) || !belongs(i)) {
                    throw fault(clause, "claim");
                }
                boolean explains =
                        clause.stance == ClauseVerdict.NONE && (clause.objects() || clause.has(PhraseRole.MATH));
                unjudged |= !clause.understood() || (explains && reasons.isEmpty());
            }
            return new FailureClaim(reasons, unjudged);
        }

        /** A bare "no" may answer another question, as in "no, it does", so whatever follows it must explain a failure. */
        private boolean isStated() {
            List<Statement> claims = clauses.stream()
                    .filter(clause -> clause.stance == ClauseVerdict.FAILS && clause.understood())
                    .toList();
            return claims.stream().anyMatch(claim -> !claim.isAnswerNo())
                    || (!claims.isEmpty()
                            && (claims.size() == clauses.size()
                                    || clauses.stream()
                                            .filter(clause -> !clause.isAnswerNo())
                                            .allMatch(clause -> clause.has(PhraseRole.RESULT, PhraseRole.UNIFIER)
                                                    && clause.words.size() <= 3
                                                    && !clause.has(PhraseRole.MATH))
                                    || clauses.stream()
                                            .anyMatch(clause -> !clause.isAnswerNo()
                                                    && (clause.objects()
                                                            || clause.overdetermines()
                                                            || clause.lead.contains(PhraseRole.BECAUSE)
                                                            || clause.has(PhraseRole.BINDING)
                                                            || clause.has(PhraseRole.ARITY)
                                                            || (clause.lead.contains(PhraseRole.COLON)
                                                                    && clause.has(PhraseRole.MATH)
                                                                    && !clause.has(PhraseRole.HAS_VARIABLE))))));
        }

        /** A reason alone is a claim, unless it may describe an answer, as in "X = f(X), cyclic" and "an infinite solution". */
        private boolean isImplied(List<Reason> reasons) {
            Statement first = clauses.get(0);
            boolean heads = !first.reasons.isEmpty()
                    && !first.has(PhraseRole.MATH)
                    && (!first.reasons.contains(Reason.OCCURS)
                            || first.words
                                    .get(0)
                                    .text()
                                    .toLowerCase(Locale.ROOT)
                                    .startsWith("occur"));
            return !reasons.isEmpty()
                    && subject.kind() != AnswerSubject.AnswerKind.QUERY
                    && (heads || clauses.stream().noneMatch(Statement::binds))
                    && clauses.stream()
                            .noneMatch(clause -> clause.has(PhraseRole.CYCLE)
                                    && clause.has(PhraseRole.UNIFIER, PhraseRole.SUBSTITUTION));
        }

        /** "Clash: none", "conflicts: 0". */
        private boolean deniesLast(int i) {
            Statement clause = clauses.get(i);
            return i > 0
                    && clause.lead.contains(PhraseRole.COLON)
                    && clause.words.size() == 1
                    && clause.has(PhraseRole.NO, PhraseRole.NONE, PhraseRole.NUMBER)
                    && clauses.get(i - 1).objects();
        }

        private boolean contradicts(int i, List<Reason> reasons) {
            Statement clause = clauses.get(i);
            boolean sameArity = clause.has(PhraseRole.ARITY)
                    && !clause.objects()
                    && clause.has(PhraseRole.SAME)
                    && !clause.has(PhraseRole.MATH);
            return clause.stance == ClauseVerdict.SUCCEEDS
                    || !Collections.disjoint(clause.denied, reasons)
                    || (sameArity && reasons.contains(Reason.ARITY))
                    || (clause.binds() && !leadsToObstacle(i) && !isObstacle(i));
        }

        /** In "X = a, so a = b, a clash", the bindings are working. In "X = a, no unifier" they are a second answer. */
        private boolean leadsToObstacle(int i) {
            return clauses.stream()
                    .skip(i + 1L)
                    .anyMatch(later -> later.objects()
                            && (later.stance != ClauseVerdict.FAILS
                                    || !later.reasons.isEmpty()
                                    || later.has(PhraseRole.MATH)
                                    || later.lead.contains(PhraseRole.SO)
                                    || later.lead.contains(PhraseRole.BUT)));
        }

        /** "Because X = a and X = b", or "fail: X = f(X)". */
        private boolean isObstacle(int i) {
            int first = i;
            while (first > 0 && clauses.get(first - 1).binds()) {
                first--;
            }
            Statement start = clauses.get(first);
            boolean joined = clauses.subList(first + 1, i + 1).stream()
                    .allMatch(clause -> !Collections.disjoint(clause.lead, PhraseRole.CONNECTIVES));
            if (joined && explains(start) && (first == i || !clauses.get(i).has(PhraseRole.BRACKETED))) {
                return true;
            }
            String bindings = clauses.stream()
                    .skip(first)
                    .takeWhile(Statement::binds)
                    .flatMap(clause -> clause.words.stream())
                    .filter(word -> word.is(PhraseRole.BINDING))
                    .map(word -> source.text().substring(word.from(), word.to()))
                    .collect(Collectors.joining(", "));
            boolean introduced =
                    start.lead.contains(PhraseRole.COLON) || start.lead.contains(PhraseRole.OPEN) || explains(start);
            boolean illustrates = first > 0 && !clauses.get(first - 1).reasons.isEmpty();
            return (clauses.get(i).has(PhraseRole.BRACKETED) ? introduced && first == i : introduced || illustrates)
                    && (subject.impossible().test(bindings)
                            || (illustrates && (bindings.contains("..") || bindings.contains("…"))));
        }

        private static boolean explains(Statement clause) {
            return clause.lead.contains(PhraseRole.BECAUSE) || clause.lead.contains(PhraseRole.AT);
        }

        /** Whether a clause that says nothing for certain can only be a part of the explanation. */
        private boolean belongs(int i) {
            Statement clause = clauses.get(i);
            boolean afterClaim = i > 0
                    && clauses.get(i - 1).stance == ClauseVerdict.FAILS
                    && clauses.get(i - 1).reasons.isEmpty();
            boolean introduced = explains(clause) || clause.lead.contains(PhraseRole.COLON);
            if (clause.lead.contains(PhraseRole.IF)
                    && (clause.lead.size() == 1
                            || clauses.subList(0, i).stream().noneMatch(Statement::objects)
                            || i + 1 == clauses.size())) {
                return false;
            }
            if (clause.lead.contains(PhraseRole.BUT) && !clause.objects() && clause.denied.isEmpty()) {
                boolean concedes = clause.understood()
                        && !clause.binds()
                        && clause.has(PhraseRole.SAME, PhraseRole.PART, PhraseRole.BOTH)
                        && !afterClaim;
                return concedes
                        || leadsToObstacle(i)
                        || (!afterClaim
                                && clause.has(PhraseRole.MATH)
                                && i > 0
                                && clauses.get(i - 1).reasons.isEmpty());
            }
            if (clause.words.stream().allMatch(word -> word.is(PhraseRole.MATH))
                    && !clause.binds()
                    && !clause.objects()) {
                // After "no type", a lone type is a second answer.
                return (subject.kind() != AnswerSubject.AnswerKind.EXPRESSION || clause.words.size() > 1)
                        && (introduced
                                || clause.lead.contains(PhraseRole.OPEN)
                                || (i > 0 && !clauses.get(i - 1).objects())
                                || (i + 1 < clauses.size()
                                        && clauses.get(i + 1).lead.contains(PhraseRole.COLON)));
            }
            boolean concluded = clauses.stream()
                    .skip(i + 1L)
                    .anyMatch(later -> later.stance == ClauseVerdict.FAILS && later.lead.contains(PhraseRole.SO));
            return clause.understood()
                    || concluded
                    || introduced
                    || clause.has(
                            PhraseRole.MATH,
                            PhraseRole.NOUN,
                            PhraseRole.SYMBOL,
                            PhraseRole.CYCLE,
                            PhraseRole.ARITY,
                            PhraseRole.CLASH)
                    || (clause.lead.contains(PhraseRole.AND)
                            && i > 0
                            && !clauses.get(i - 1).understood());
        }

        private Unreadable fault(Statement clause, String key) {
            int from = clause.words.get(0).from();
            String quoted = source.text()
                    .substring(from, clause.words.get(clause.words.size() - 1).to());
            Message advice = Message.of("advice." + subject.kind().name().toLowerCase(Locale.ROOT));
            return source.fault(from, key, List.of(Formula.text(Source.abridge(quoted)), advice));
        }
    }
}
