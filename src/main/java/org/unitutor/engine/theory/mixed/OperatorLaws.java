package org.unitutor.engine.theory.mixed;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Place;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.AssociativeOperator;
import org.unitutor.engine.theory.Theory;
import org.unitutor.engine.theory.ac.AssociativeCommutative;
import org.unitutor.engine.theory.aci.Semilattice;
import org.unitutor.engine.theory.associative.AssociativeTheory;
import org.unitutor.engine.theory.binary.BinaryTheory;
import org.unitutor.engine.theory.distributive.DistributiveLaw;
import org.unitutor.engine.theory.distributive.OneSidedDistributivity;
import org.unitutor.engine.theory.distributive.TwoSidedDistributivity;
import org.unitutor.engine.theory.group.AbelianGroup;
import org.unitutor.engine.theory.idempotent.IdempotentTheory;
import org.unitutor.engine.theory.unit.UnitTheory;

/** The laws that the theory lines give one operator, and the theory that they add up to. */
final class OperatorLaws {
    /** What each attribute adds to the laws, and how many arguments it takes. */
    private record Meaning(String laws, int arguments) {}

    private static final Map<String, Meaning> MEANINGS = Map.ofEntries(
            Map.entry("comm", new Meaning("comm", 0)),
            Map.entry("commutative", new Meaning("comm", 0)),
            Map.entry("c", new Meaning("comm", 0)),
            Map.entry("assoc", new Meaning("assoc", 0)),
            Map.entry("associative", new Meaning("assoc", 0)),
            Map.entry("a", new Meaning("assoc", 0)),
            Map.entry("ac", new Meaning("assoc comm", 0)),
            Map.entry("idem", new Meaning("idem", 0)),
            Map.entry("idempotent", new Meaning("idem", 0)),
            Map.entry("unit", new Meaning("left-unit right-unit", 1)),
            Map.entry("left-unit", new Meaning("left-unit", 1)),
            Map.entry("right-unit", new Meaning("right-unit", 1)),
            Map.entry("group", new Meaning("assoc comm left-unit right-unit group", 2)),
            Map.entry("distributes-left", new Meaning("distributes-left", 1)),
            Map.entry("distributes-right", new Meaning("distributes-right", 1)));

    private final Context.TheoryLine line;
    private final Set<String> laws = new HashSet<>();
    private final Set<String> written = new LinkedHashSet<>();

    /** The unit, the inverse and the sum, as far as the laws have them. */
    private final Map<String, Symbol> helpers = new HashMap<>();

    /** The lines are all about one operator. */
    OperatorLaws(List<Context.TheoryLine> lines) {
        line = lines.get(0);
        lines.forEach(each -> each.attributes().forEach(this::add));
    }

    private void add(Context.Attribute attribute) {
        Meaning meaning = MEANINGS.get(attribute.name());
        if (meaning == null || meaning.arguments != attribute.arguments().size()) {
            throw attribute.place().fault(meaning == null ? "law" : "law-arguments", attribute.name());
        }
        laws.addAll(List.of(meaning.laws.split(" ", -1)));
        written.add(attribute.name());
        for (int i = 0; i < meaning.arguments; i++) {
            String role = meaning.laws.startsWith("distributes") ? "sum" : i == 0 ? "unit" : "inverse";
            Symbol symbol = attribute.arguments().get(i);
            if (!symbol.equals(helpers.computeIfAbsent(role, any -> symbol))) {
                throw attribute.place().fault("law-twice", line.operator().name(), role);
            }
        }
    }

    /** The symbols with arguments that its theory owns. */
    List<Symbol> symbols() {
        return Stream.concat(
                        Stream.of(line.operator()),
                        Stream.of("sum", "inverse").flatMap(role -> Stream.ofNullable(helpers.get(role))))
                .toList();
    }

    Place place() {
        return line.place();
    }

    boolean justCommutative() {
        return laws.equals(Set.of("comm"));
    }

    /**
     * The theory.
     *
     * @throws Unreadable if no theory has just these laws
     */
    Theory theory(Printer printer, Allowance allowance) {
        Symbol operator = line.operator();
        boolean comm = laws.contains("comm");
        boolean left = laws.contains("left-unit");
        boolean right = laws.contains("right-unit");
        Optional<App> unit = Optional.ofNullable(helpers.get("unit")).map(App::of);
        if (helpers.containsKey("sum")) {
            return distributive(allowance);
        }
        if (laws.contains("idem")) {
            require(unit.isEmpty() && (comm || !laws.contains("assoc")));
            return laws.contains("assoc")
                    ? new Semilattice(operator, printer, allowance)
                    : new IdempotentTheory(operator, comm);
        }
        if (laws.contains("group")) {
            return new AbelianGroup(
                    operator, unit.orElseThrow(), requireNonNull(helpers.get("inverse")), printer, allowance);
        }
        if (laws.contains("assoc")) {
            require(comm || left == right);
            AssociativeOperator chain = new AssociativeOperator(operator, unit);
            return comm
                    ? new AssociativeCommutative(chain, printer, allowance)
                    : new AssociativeTheory(chain, printer, allowance);
        }
        return unit.isPresent()
                ? new UnitTheory(operator, comm, unit.get(), left, right)
                : new BinaryTheory(operator, comm);
    }

    private Theory distributive(Allowance allowance) {
        require(laws.stream().allMatch(law -> law.startsWith("distributes")));
        Symbol sum = requireNonNull(helpers.get("sum"));
        DistributiveLaw left = new DistributiveLaw(line.operator(), sum, 1);
        DistributiveLaw right = new DistributiveLaw(line.operator(), sum, 0);
        return laws.size() == 2
                ? new TwoSidedDistributivity(left, right, allowance)
                : new OneSidedDistributivity(laws.contains("distributes-left") ? left : right, allowance);
    }

    private void require(boolean supported) {
        if (!supported) {
            throw line.place().fault("law-mix", line.operator().name(), name());
        }
    }

    String name() {
        return String.join(" ", written);
    }

    /** The laws as equations. */
    Formula shown(Printer printer) {

        Var u = new Var("u");
        Var v = new Var("v");
        Var w = new Var("w");
        BinaryOperator<Term> times = (s, t) -> App.of(line.operator(), s, t);
        BinaryOperator<Term> plus = (s, t) -> App.of(helpers.getOrDefault("sum", line.operator()), s, t);
        App unit = App.of(helpers.getOrDefault("unit", line.operator()));
        Map<String, Equation> all = new LinkedHashMap<>();
        all.put("assoc", new Equation(times.apply(u, times.apply(v, w)), times.apply(times.apply(u, v), w)));
        all.put("comm", new Equation(times.apply(u, v), times.apply(v, u)));
        all.put("idem", new Equation(times.apply(u, u), u));
        all.put("left-unit", new Equation(times.apply(unit, u), u));
        all.put("right-unit", new Equation(times.apply(u, unit), u));
        all.put(
                "group",
                new Equation(times.apply(u, App.of(helpers.getOrDefault("inverse", line.operator()), u)), unit));
        all.put(
                "distributes-left",
                new Equation(times.apply(u, plus.apply(v, w)), plus.apply(times.apply(u, v), times.apply(u, w))));
        all.put(
                "distributes-right",
                new Equation(times.apply(plus.apply(v, w), u), plus.apply(times.apply(v, u), times.apply(w, u))));
        return Formula.list(all.entrySet().stream()
                .filter(law -> laws.contains(law.getKey()))
                .map(law -> Formula.of(
                                printer.term(law.getValue().left()),
                                " = ",
                                law.getKey().equals("assoc")
                                        ? grouped(law.getValue().right(), printer)
                                        : printer.term(law.getValue().right()))
                        .marked(Mark.MEMBER))
                .toList());
    }

    /** With the brackets that the printer would leave out, since they are what associativity is about. */
    private static Formula grouped(Term term, Printer printer) {
        App app = (App) term;
        return Printer.groupsLeft(app.symbol())
                ? Formula.of("(", printer.term(app.arg(0)), ") ", printer.head(app), " ", printer.term(app.arg(1)))
                : printer.term(term);
    }
}
