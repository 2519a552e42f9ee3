package org.unitutor.practice;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Mistake;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;
import org.unitutor.practice.RehearsalAnswers.AnswerGrade;
import org.unitutor.practice.RehearsalAnswers.FirstAnswer;
import org.unitutor.web.question.QuestionView;

/**
 * An answered question of a rehearsal, as the student looks back on it.
 *
 * @param feedback null if the student gave no answer, or if the answer was too long to keep
 */
record ReviewedAnswer(
        int number,
        PracticeTopic topic,
        QuestionView exercise,
        FirstAnswer answer,
        @Nullable Feedback feedback,
        WorkedAnswer worked) {
    private static final int MOST_ADVISED = 3;

    /** A topic to practise, and the numbers of the questions that show the need. */
    record PracticeAdvice(PracticeTopic topic, List<Integer> numbers) {
        public Message reason() {
            int last = numbers.size() - 1;
            String others =
                    numbers.subList(0, last).stream().map(String::valueOf).collect(Collectors.joining(", "));
            return last == 0
                    ? Message.of("rehearsal.because-of-one", numbers.get(last))
                    : Message.of("rehearsal.because-of-several", others, numbers.get(last));
        }
    }

    /** What the student wrote or picked in one input. */
    record AnswerPart(Message label, Formula value, boolean typed) {}

    static ReviewedAnswer of(int number, PracticeTopic topic, UngradedQuestion asked, FirstAnswer answer) {
        Feedback feedback = answer.fields().isEmpty()
                ? null
                : asked.question()
                        .mark(new StudentResponse(answer.fields()))
                        .done()
                        .orElse(null);
        return new ReviewedAnswer(
                number, topic, asked.view(), answer, feedback, asked.question().worked());
    }

    /** The topics that would have helped with the most of these misses. */
    static List<PracticeAdvice> advice(List<ReviewedAnswer> misses) {
        Map<PracticeTopic, List<Integer>> numbers = misses.stream()
                .collect(Collectors.groupingBy(
                        ReviewedAnswer::remedy,
                        LinkedHashMap::new,
                        Collectors.mapping(ReviewedAnswer::number, Collectors.toList())));
        return numbers.entrySet().stream()
                .map(topic -> new PracticeAdvice(topic.getKey(), topic.getValue()))
                .sorted(Comparator.comparing(advice -> -advice.numbers.size()))
                .limit(MOST_ADVISED)
                .toList();
    }

    private PracticeTopic remedy() {
        Mistake mistake = answer.mistake();
        return mistake == null ? topic : PracticeTopic.forMistake(mistake);
    }

    public String lesson() {
        Mistake mistake = answer.mistake();
        return mistake == null ? topic.lesson() : mistake.lesson();
    }

    /** What went wrong, in a few words: the mistake if the tutor knows it, or else the verdict, or else the topic. */
    public Message name() {
        Mistake mistake = answer.mistake();
        if (mistake != null) {
            return Message.of("mistake-name." + Ids.of(mistake));
        }
        if (answer.grade() == AnswerGrade.SHOWN) {
            return Message.of("rehearsal.miss.shown");
        }
        return switch (feedback == null ? "" : feedback.verdict()) {
            case "has-unifier" -> Message.of("rehearsal.miss.has-unifier");
            case "no-unifier-exists" -> Message.of("rehearsal.miss.no-unifier-exists");
            case "wrong-reason" -> Message.of("rehearsal.miss.wrong-reason");
            case "not-a-unifier" -> Message.of("rehearsal.miss.not-a-unifier");
            case "not-most-general" -> Message.of("rehearsal.miss.not-most-general");
            case "not-solved-form" -> Message.of("rehearsal.miss.not-solved-form");
            default -> missInTopic();
        };
    }

    private Message missInTopic() {
        return switch (topic) {
            case APPLY -> Message.of("rehearsal.miss.apply");
            case COMPOSE -> Message.of("rehearsal.miss.compose");
            case COMPARE -> Message.of("rehearsal.miss.compare");
            case CLASSIFY -> Message.of("rehearsal.miss.classify");
            case FIND_ERROR -> Message.of("rehearsal.miss.find-error");
            default -> Message.of("rehearsal.miss.other");
        };
    }

    /** The inputs that the student filled in. */
    public List<AnswerPart> parts() {
        StudentResponse response = new StudentResponse(answer.fields());
        return exercise.content().inputs().stream()
                .filter(input -> !response.text(input.name()).isBlank())
                .map(input -> new AnswerPart(
                        input.label(), value(input, response), input.options().isEmpty()))
                .toList();
    }

    private static Formula value(InputField input, StudentResponse response) {
        return input.options().isEmpty()
                ? Formula.text(response.text(input.name()).strip())
                : Formula.list(input.options().stream()
                        .filter(option -> response.all(input.name()).contains(option.value()))
                        .map(InputField.InputOption::label)
                        .toList());
    }
}
