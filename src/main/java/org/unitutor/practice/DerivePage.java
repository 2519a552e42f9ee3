package org.unitutor.practice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DeriveQuestion;
import org.unitutor.exercise.Moves;
import org.unitutor.exercise.Response;
import org.unitutor.web.Excerpt;
import org.unitutor.web.Pages;
import org.unitutor.web.Refusal;

/** The page on which a student builds a trace. It keeps nothing: every request replays the moves. */
@Controller
class DerivePage {
    private final Tutor tutor;

    DerivePage(Tutor tutor) {
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE));
    }

    @GetMapping("/derive")
    ModelAndView show(@RequestParam MultiValueMap<String, String> fields) {
        return fields.containsKey("problem")
                ? page(DeriveForm.of(new Response(fields)), fields.containsKey("rest"))
                : Pages.seeOther("/practice/next?topic=derive");
    }

    @PostMapping("/derive")
    ModelAndView act(@RequestParam MultiValueMap<String, String> posted) {
        Response fields = new Response(posted);
        DeriveForm form = DeriveForm.of(fields);
        boolean rest = fields.text("do").equals("rest");
        DeriveForm next = switch (fields.text("do")) {
            case "undo" -> form.first(form.moves().size() - 1);
            case "switch" -> form.switched();
            case "rest", "resume" -> form;
            default ->
                form.with(Stream.concat(form.moves().stream(), Stream.of(move(form, fields)))
                        .toList());
        };
        String address = next.address() + (rest ? "&rest=true" : "");
        return address.length() < Pages.LONGEST_ADDRESS ? Pages.seeOther(address) : page(next, rest);
    }

    private static MoveText move(DeriveForm form, Response fields) {
        return form.typed()
                ? new MoveText(fields.text("equation"), null, fields.text("p"), fields.text("s"))
                : MoveText.of(fields.text("equation"), fields.text("rule"));
    }

    /** A move that is refused or cannot be read stays in the fields, to be mended, and is no part of the derivation. */
    private ModelAndView page(DeriveForm form, boolean rest) {
        DeriveQuestion question = new DeriveQuestion(tutor, form.problem().query(), form.typed(), form.strict());
        List<MoveText> moves = Moves.decode(form.encodedMoves());
        ModelAndView view = new ModelAndView("derive");
        Reply<Progress> reply = question.progress(moves);
        if (reply instanceof Reply.Refused<Progress> refused) {
            Fault fault = refused.fault();
            Matcher index = Pattern.compile("moves\\[([0-9]+)].*").matcher(fault.field());
            if (!index.matches()) {
                return view.addObject("form", form)
                        .addObject("excerpt", form.problem().excerpt(fault));
            }
            int place = Integer.parseInt(index.group(1));
            view.addObject(
                    "excerpt",
                    Excerpt.of(fault, part(moves.get(place), fault.inLastPart().field())));
            reply = question.progress(moves.subList(0, place));
        }
        Progress progress = reply.orThrow(
                fault -> Refusal.of(HttpStatus.UNPROCESSABLE_CONTENT, "The derivation is too long to replay."));
        int accepted = progress.trace().rows().size();
        if (!progress.moves().isEmpty() && !view.getModel().containsKey("excerpt")) {
            view.addObject("feedback", DeriveQuestion.feedback(progress));
        }
        if (rest || progress.done()) {
            view.addObject("result", progress.finish().get());
        }
        return view.addObject("form", form.first(accepted))
                .addObject("progress", progress)
                .addObject("card", Tutor.card(question.query().method()))
                .addObject("draft", accepted < moves.size() ? moves.get(accepted) : untouched(progress));
    }

    /** A typed row starts as a copy of the last, since most of it stays the same. */
    private static MoveText untouched(Progress progress) {
        Map<String, Formula> state = progress.state();
        return new MoveText(
                null,
                null,
                requireNonNull(state.get("p")).plain(),
                requireNonNull(state.get("s")).plain());
    }

    private static String part(MoveText move, String field) {
        return requireNonNullElse(
                switch (field) {
                    case "equation" -> move.equation();
                    case "p" -> move.p();
                    case "s" -> move.s();
                    default -> "";
                },
                "");
    }
}
