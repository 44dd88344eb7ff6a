package bfplab.experiment.study;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import bfplab.problem.Vectors;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import bfplab.support.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded problems of any size, named as in {@code game:50} or, with a seed, {@code game:50:7}. */
public enum Family {
    /** Example 4.1's firms. Its own ξ would leave them all at their lower bounds. */
    MARKET("market", "Example 4.1's market", 1_000_000) {
        @Override
        Document problem(int size, int seed) {
            return Document.EMPTY
                    .with("type", "cournot")
                    .with("demand.type", "hyperbolic")
                    .with("demand.xi", 500.0 * size)
                    .with("firms.random.count", size)
                    .with("firms.random.seed", seed);
        }
    },
    /** AAᵀ + B + D with B skew and D diagonal, on the non-negative orthant. */
    HARKER_PANG("harker-pang", "Harker and Pang's matrix", 1000) {
        @Override
        Document problem(int size, int seed) {
            Random random = new Random(seed);
            double[][] factor = drawn(size, 5, random);
            double[][] matrix = drawn(size, 5, random);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    double product = Vectors.dot(factor[i], factor[j]);
                    matrix[j][i] = product - matrix[i][j];
                    matrix[i][j] += product;
                }
                matrix[i][i] = Vectors.dot(factor[i], factor[i]) + 0.3 * random.nextDouble();
            }
            return Document.EMPTY
                    .with("type", "affine")
                    .with("matrix", Arrays.asList(matrix))
                    .with("offset", random.doubles(size, -500, 0).toArray())
                    .with("set.type", "box")
                    .with("set.lower", 0);
        }
    },
    GAME("game", "Random zero-sum game", 1000) {
        @Override
        Document problem(int size, int seed) {
            return Document.EMPTY.with("type", "game").with("payoff", Arrays.asList(drawn(size, 1, new Random(seed))));
        }
    };

    private static final Pattern NAME = Pattern.compile("([a-z-]{2,}):(\\d{1,9}(?:,\\d{1,9})*)(?::(\\d{1,9}))?");

    private final String id;
    private final String title;
    private final int largest;

    Family(String id, String title, int largest) {
        this.id = id;
        this.title = title;
        this.largest = largest;
    }

    abstract Document problem(int size, int seed);

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** The one name for each size in a name such as {@code market:10,100}; none if it names no family. */
    public static List<String> members(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return List.of();
        }
        Family family = named(parts.group(1));
        List<Integer> sizes =
                Stream.of(parts.group(2).split(",", -1)).map(Integer::valueOf).toList();
        sizes.forEach(size -> Require.that(
                size >= 2 && size <= family.largest,
                family.id,
                size,
                "a size from 2 to " + Numbers.count(family.largest)));
        return sizes.stream()
                .map(size -> family.id + ":" + size + (parts.group(3) == null ? "" : ":" + parts.group(3)))
                .toList();
    }

    static Document scenario(String member) {
        String[] parts = member.split(":", -1);
        return Document.EMPTY
                .with("format", Scenario.FORMAT)
                .with("name", title(member))
                .with(
                        "problem",
                        named(parts[0])
                                .problem(
                                        Integer.parseInt(parts[1]), parts.length > 2 ? Integer.parseInt(parts[2]) : 1));
    }

    static String title(String member) {
        if (!members(member).equals(List.of(member))) {
            throw new InvalidInputException(
                    "problems",
                    "“" + Spelling.shortened(member)
                            + "” is not the name of a seeded problem. Write a name such as game:50.");
        }
        String[] parts = member.split(":", -1);
        return named(parts[0]).title + ", n = " + parts[1] + (parts.length > 2 ? ", seed " + parts[2] : "");
    }

    private static Family named(String id) {
        return Stream.of(values())
                .filter(family -> family.id.equals(id))
                .findAny()
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        "There is no family of problems called “" + id + "”. "
                                + Spelling.advice(
                                        id, Stream.of(values()).map(Family::id).toList())));
    }

    private static double[][] drawn(int size, double reach, Random random) {
        return IntStream.range(0, size)
                .mapToObj(row -> random.doubles(size, -reach, reach).toArray())
                .toArray(double[][]::new);
    }
}
