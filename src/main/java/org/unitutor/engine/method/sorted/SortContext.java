package org.unitutor.engine.method.sorted;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Place;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The sorts and declarations of a context, with its parameters told from its sorts. */
final class SortContext {
    private static final int MOST_SORTS = 200;
    private static final Pattern LETTER = Pattern.compile("'.*|\\p{L}[0-9]*+");

    private final Set<String> listed = new HashSet<>();
    private final Set<String> parameters = new HashSet<>();
    private final Map<Symbol, App> shapes = new LinkedHashMap<>();
    private final List<SortHierarchy.Subsort> subsorts = new ArrayList<>();
    private final List<Signature.Declaration> declarations = new ArrayList<>();
    private final Map<Var, App> variables = new LinkedHashMap<>();

    /**
     * Reads them.
     *
     * @throws Unreadable if they do not make an order, or contradict each other
     */
    SortContext(Context context) {
        findParameters(context);
        context.sorts().forEach(this::order);
        for (Context.Typing typing : context.variables()) {
            Var variable = (Var) typing.term();
            if (!(sort(typing.sort(), typing.place()) instanceof App sort && sort.ground())) {
                throw typing.place().fault("open-sort", variable.name());
            }
            if (!variables.computeIfAbsent(variable, any -> sort).equals(sort)) {
                throw typing.place().fault("two-sorts", variable.name());
            }
        }
        context.operations().forEach(this::operation);
        context.terms().forEach(this::term);
    }

    /** A name that no sort line lists is a parameter if a line such as "sort list(Item)" has it, or if it is one letter. */
    private void findParameters(Context context) {
        List<App> written = context.sorts().stream()
                .flatMap(line -> line.groups().stream())
                .flatMap(List::stream)
                .toList();
        written.forEach(sort -> listed.add(sort.symbol().name()));
        context.sorts().stream()
                .filter(line -> line.groups().size() == 1)
                .flatMap(line -> line.groups().get(0).stream())
                .forEach(sort -> parameters.addAll(Terms.names(sort.args())));
        List<Term> all = new ArrayList<>(written);
        context.operations().forEach(operation -> {
            all.addAll(operation.arguments());
            all.add(operation.result());
        });
        if (all.stream().anyMatch(sort -> sort.depth() > 0)) {
            Terms.names(all).stream()
                    .filter(name -> LETTER.matcher(name).matches())
                    .forEach(parameters::add);
        }
        parameters.removeAll(listed);
        context.variables()
                .forEach(typing -> parameters.remove(typing.sort().symbol().name()));
    }

    private Term sort(App written, Place place) {
        if (written.arity() == 0 && parameters.contains(written.symbol().name())) {
            return new Var(written.symbol().name());
        }
        App shape = shapes.computeIfAbsent(
                written.symbol(),
                name -> new App(
                        name,
                        IntStream.range(0, written.arity())
                                .mapToObj(i -> new Var("S" + (i == 0 ? "" : i)))
                                .toList()));
        if (written.equals(SortHierarchy.TOP) || written.equals(SortHierarchy.BOTTOM)) {
            throw place.fault("sort-name", written.symbol().name());
        }
        if (shape.arity() != written.arity()) {
            throw place.fault("sort-arity", written.symbol().name());
        }
        if (shapes.size() > MOST_SORTS) {
            throw place.fault("many-sorts", Integer.toString(MOST_SORTS));
        }
        return new App(
                written.symbol(),
                written.args().stream().map(arg -> sort((App) arg, place)).toList());
    }

    private void order(Context.SortLine line) {
        List<App> lowers = List.of();
        for (List<App> group : line.groups()) {
            List<App> uppers =
                    group.stream().map(sort -> (App) sort(sort, line.place())).toList();
            for (App lower : lowers) {
                if (lower.args().stream()
                        .filter(arg -> !arg.ground())
                        .anyMatch(arg -> arg instanceof App || Collections.frequency(lower.args(), arg) > 1)) {
                    throw line.place()
                            .fault("subsort-shape", Printer.sort(lower).plain());
                }
                uppers.forEach(upper -> subsorts.add(new SortHierarchy.Subsort(lower, upper)));
                cycle(lower.symbol()).ifPresent(names -> {
                    throw line.place().fault("sort-cycle", String.join(" < ", names));
                });
            }
            lowers = uppers;
        }
    }

    /** The shortest way up from a sort that comes back to it. */
    private Optional<List<String>> cycle(Symbol start) {
        Map<Symbol, List<Symbol>> upward = subsorts.stream()
                .collect(Collectors.groupingBy(
                        subsort -> subsort.lower().symbol(),
                        Collectors.mapping(subsort -> subsort.upper().symbol(), Collectors.toList())));
        Map<Symbol, List<String>> ways = new HashMap<>();
        Queue<Symbol> todo = new ArrayDeque<>(List.of(start));
        while (!todo.isEmpty() && !ways.containsKey(start)) {
            Symbol lower = todo.remove();
            for (Symbol upper : upward.getOrDefault(lower, List.of())) {
                if (!ways.containsKey(upper)) {
                    ways.put(
                            upper,
                            Stream.concat(
                                            ways.getOrDefault(lower, List.of(start.name())).stream(),
                                            Stream.of(upper.name()))
                                    .toList());
                    todo.add(upper);
                }
            }
        }
        return Optional.ofNullable(ways.get(start));
    }

    private void operation(Context.Operation operation) {
        Map<Var, Term> sorts = new LinkedHashMap<>();
        operation
                .arguments()
                .forEach(sort -> sorts.put(new Var("_" + (sorts.size() + 1)), sort(sort, operation.place())));
        declarations.add(new Signature.Declaration(
                new App(operation.symbol(), List.copyOf(sorts.keySet())),
                sorts,
                sort(operation.result(), operation.place()),
                true,
                operation.place()));
    }

    private void term(Context.Typing typing) {
        Map<Var, Term> sorts = new LinkedHashMap<>();
        for (Var variable : Terms.variables(List.of(typing.term()))) {
            sorts.put(
                    variable,
                    Optional.ofNullable(variables.get(variable))
                            .orElseThrow(() -> typing.place().fault("unsorted-variable", variable.name())));
        }
        declarations.add(new Signature.Declaration(
                (App) typing.term(), sorts, sort(typing.sort(), typing.place()), false, typing.place()));
    }

    Signature signature(Allowance allowance) {
        return new Signature(
                new SortHierarchy(List.copyOf(shapes.values()), subsorts, allowance), declarations, allowance);
    }

    List<Signature.Declaration> declarations() {
        return declarations;
    }

    Map<Var, App> variables() {
        return variables;
    }

    Collection<App> shapes() {
        return shapes.values();
    }

    /** Whether a sort that a student has written is made of this context's names. */
    boolean knows(App sort) {
        App shape = shapes.get(sort.symbol());
        return sort.equals(SortHierarchy.TOP)
                || sort.equals(SortHierarchy.BOTTOM)
                || (shape != null
                        && shape.sameHead(sort)
                        && sort.args().stream().allMatch(arg -> knows((App) arg)));
    }

    /** A sort that the sort lines leave out may be a slip of the keyboard. */
    List<Message> notes() {
        return shapes.keySet().stream()
                .map(Symbol::name)
                .filter(name -> !listed.isEmpty() && !listed.contains(name))
                .limit(1)
                .map(name -> Message.of("note.unlisted-sort", name))
                .toList();
    }
}
