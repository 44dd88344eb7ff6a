package bfplab.scenario;

import bfplab.market.Demand;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;

/** Builds a Cournot market from its section. */
public final class MarketReader {
    private MarketReader() {}

    static Market read(Section problem) {
        problem.allow("type", "demand", "firms");
        Object listed = problem.value("firms", "a list of firms, or {\"random\": {\"count\": 5}}");
        if (listed instanceof List<?> list) {
            Firms firms = list instanceof Firms table ? table : Section.under("firms", () -> firms(list));
            return new Market(problem.section("demand", demand -> demand(demand, OptionalDouble.empty())), firms);
        }
        Random random = new Random(0);
        Firms firms = problem.section("firms", section -> {
            section.allow("random");
            return section.section("random", recipe -> randomFirms(recipe, random));
        });
        return new Market(
                problem.section("demand", demand -> demand(demand, OptionalDouble.of(Firms.Range.PAPER.draw(random)))),
                firms);
    }

    /** One entry of a list of firms, so that a long list can be read without holding its documents. */
    public static Optional<Firm> validFirm(Object entry) {
        try {
            return Optional.of(firm(0, entry));
        } catch (InvalidInputException reportedByValidation) {
            return Optional.empty();
        }
    }

    private static Firm firm(int index, Object entry) {
        Section firm = new Section(Section.as(Document.class, Integer.toString(index), entry, "a firm in { }"));
        return Section.under(Integer.toString(index), () -> {
            firm.allow("name", "slope", "intercept", "power", "lower", "upper");
            double[] numbers = Firm.DEFAULT.numbers();
            Arrays.setAll(numbers, field -> firm.number(Firm.FIELDS.get(field), numbers[field]));
            return Firm.of(firm.has("name") ? firm.text("name") : "", numbers);
        });
    }

    private static Firms firms(List<?> list) {
        return Firms.from(IntStream.range(0, list.size())
                .mapToObj(i -> list.get(i) instanceof Firm firm ? firm : firm(i, list.get(i)))
                .toList());
    }

    private static Firms randomFirms(Section recipe, Random random) {
        recipe.allow("count", "seed", "slope", "intercept");
        random.setSeed(recipe.wholeNumber("seed"));
        return Firms.random(
                recipe.integer("count", Firms.MAX_COUNT), random, range(recipe, "slope"), range(recipe, "intercept"));
    }

    private static Firms.Range range(Section recipe, String key) {
        double[] ends = Require.vector(key, recipe.numbers(key), 2);
        return Section.under(key, () -> new Firms.Range(ends[0], ends[1]));
    }

    private static Demand demand(Section demand, OptionalDouble drawnXi) {
        switch (demand.choice("type", List.of("hyperbolic", "isoelastic", "linear"))) {
            case "hyperbolic" -> {
                demand.allow("type", "xi");
                return Demand.hyperbolic(
                        demand.has("xi") || drawnXi.isEmpty() ? demand.number("xi") : drawnXi.getAsDouble());
            }
            case "isoelastic" -> {
                demand.allow("type", "xi", "gamma");
                return new Demand.Isoelastic(demand.number("xi"), demand.number("gamma"));
            }
            default -> {
                demand.allow("type", "intercept", "slope");
                return new Demand.Linear(demand.number("intercept"), demand.number("slope"));
            }
        }
    }
}
