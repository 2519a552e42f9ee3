package org.unitutor.exercise.kind;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.AnswerMeaning;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/** Give a unifier that is not most general, or, if {@code another} is wanted, an mgu other than the one shown. */
public record WitnessQuestion(
        Problem problem,
        Substitution mgu,
        boolean another,
        @Nullable Slash slash) implements Question {
    static Map<String, Formula> givens(Problem problem, Substitution sigma) {
        return Formula.named(
                "problem",
                problem.printer().equations(problem.equations()),
                "sigma",
                problem.printer().substitution(sigma));
    }

    @Override
    public QuestionContent content() {
        return another
                ? QuestionContent.of("another-mgu", givens(problem, mgu), InputField.answer())
                : QuestionContent.of(
                        "less-general",
                        Map.of("problem", problem.printer().equations(problem.equations())),
                        InputField.answer());
    }

    @Override
    public Optional<AnswerReading> reading(String input, String text) {
        return Unreadable.unless(() -> read(input, text));
    }

    private AnswerReading read(String input, String text) {
        return AnswerReading.ofAll(
                new PartReader(problem).bindings(input, text, convention()),
                problem.printer().abridged());
    }

    private List<Substitution> candidates(String text) {
        return new PartReader(problem).substitutions(InputField.ANSWER, text, convention());
    }

    private Convention convention() {
        return new Convention(Convention.Purpose.SUBSTITUTION, slash);
    }

    @Override
    public Reply<Feedback> receive(StudentResponse response) {
        String text = response.text(InputField.ANSWER);
        return Reply.of(() -> candidates(text)).map(any -> Feedback.stored(read(InputField.ANSWER, text)));
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return Reply.of(() -> candidates(response.text(InputField.ANSWER)).stream()
                .map(this::judge)
                .min(Comparator.comparing(Feedback::grade))
                .orElseThrow());
    }

    @Override
    public AnswerMeaning meaning(StudentResponse response, boolean right) {
        String text = response.text(InputField.ANSWER);
        return mark(response)
                .done()
                .flatMap(Feedback::readAs)
                .map(readAs -> AnswerMeaning.read(text, readAs, name -> problem.has(new Var(name))))
                .orElseGet(() -> AnswerMeaning.unread(text))
                .sharedIf(right && another);
    }

    private Feedback judge(Substitution candidate) {
        Judgement rank = Tutor.rank(problem, candidate);
        if (another && candidate.equals(mgu)) {
            return Feedback.of(Feedback.Grade.WRONG, Message.of("feedback.same-mgu"), List.of())
                    .with(Optional.of(rank.readAs()), Optional.empty())
                    .with(Evidence.of("evidence.rename-something"));
        }
        if (rank.verdict() == Verdict.NOT_A_UNIFIER) {
            return Feedback.of(false, Message.of("verdict.not-a-unifier"), rank);
        }
        if (another) {
            return Feedback.of(
                    rank.correct(),
                    Message.of(rank.correct() ? "feedback.another-mgu" : "verdict.not-most-general"),
                    rank);
        }
        return rank.correct()
                ? Feedback.of(false, Message.of("feedback.still-most-general"), rank)
                        .with(Evidence.of("evidence.fix-something"))
                : Feedback.of(true, Message.of("feedback.less-general"), rank);
    }

    /** The mgu with a free variable given a value, or else renamed, if possible by turning a binding round. */
    @Override
    public WorkedAnswer worked() {
        Var free = Terms.variables(mgu.images(problem.variables())).stream()
                .findFirst()
                .orElseThrow(() -> new InvalidQuestionException("problem", Message.of("spec.no-free-variable")));
        Term fresh = another
                ? problem.freshVariable()
                : problem.freshConstants(Set.of()).next();
        Substitution example = mgu.then(Substitution.of(free, fresh)).restrict(problem.variables()::contains);
        for (Equation binding : mgu.equations()) {
            if (another && binding.right() instanceof Var other) {
                example = mgu.then(Substitution.of(other, binding.left())).restrict(problem.variables()::contains);
            }
        }
        Judgement rank = Tutor.rank(problem, example);
        return WorkedAnswer.of(List.of(
                Message.of("worked.example", rank.readAs()), rank.evidence().explanation()));
    }
}
