package org.unitutor.exercise.kind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/**
 * Fill the holes of a problem, each written {@code _}, so that σ is its mgu.
 *
 * @param model the author's filling, which shows that there is one
 */
public record ConstructQuestion(Problem template, Substitution sigma, List<String> model) implements Question {
    private List<Var> holes() {
        return Terms.variables(Equation.sides(template.equations())).stream()
                .filter(template.anonymous()::contains)
                .toList();
    }

    private static Var box(int hole) {
        return new Var("□" + (hole + 1));
    }

    private static String input(int hole) {
        return "hole" + (hole + 1);
    }

    private Problem filled(IntFunction<Term> filling) {
        Map<Var, Term> fillings = new HashMap<>();
        holes().forEach(hole -> fillings.put(hole, filling.apply(fillings.size())));
        return template.with(new Substitution(fillings).apply(template.equations()));
    }

    private Problem read(IntFunction<String> texts) {
        // Each _ is a new variable, also from one hole to the next.
        List<Term> earlier = new ArrayList<>();
        return filled(hole -> {
            earlier.add(new PartReader(template.besides(earlier)).term(input(hole), texts.apply(hole)));
            return earlier.get(hole);
        });
    }

    @Override
    public QuestionContent content() {
        InputField[] inputs = IntStream.range(0, holes().size())
                .mapToObj(hole -> InputField.formula(
                        input(hole), Message.of("input.hole", template.printer().term(box(hole)))))
                .toArray(InputField[]::new);
        return QuestionContent.of("construct", WitnessQuestion.givens(filled(ConstructQuestion::box), sigma), inputs);
    }

    @Override
    public Optional<AnswerReading> reading(String input, String text) {
        return Unreadable.unless(
                () -> AnswerReading.of(template.printer().abridged().term(new PartReader(template).term(input, text))));
    }

    @Override
    public Reply<Feedback> receive(StudentResponse response) {
        return Reply.of(() -> {
            Problem problem = read(hole -> response.text(input(hole)));
            return Feedback.stored(AnswerReading.of(problem.printer().abridged().equations(problem.equations())));
        });
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return Reply.of(() -> {
            Problem problem = read(hole -> response.text(input(hole)));
            Judgement rank = Tutor.rank(problem, sigma);
            Message verdict = Message.of(
                    switch (rank.verdict()) {
                        case CORRECT -> "feedback.constructed";
                        case NOT_MOST_GENERAL -> "feedback.constructed-too-general";
                        default -> "feedback.constructed-unsolved";
                    });
            return Feedback.of(rank.correct(), verdict, rank)
                    .with(Optional.of(problem.printer().abridged().equations(problem.equations())), Optional.empty());
        });
    }

    @Override
    public WorkedAnswer worked() {
        if (model.isEmpty()
                || model.size() != holes().size()
                || !Tutor.rank(read(model::get), sigma).correct()) {
            throw new InvalidQuestionException("filling", Message.of("spec.filling"));
        }
        return WorkedAnswer.of(List.of(Message.of(
                "worked.example", template.printer().equations(read(model::get).equations()))));
    }
}
