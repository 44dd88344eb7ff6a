package bfplab.io.table;

import bfplab.support.Spelling;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column's title means.
 *
 * @param factor turns the column's numbers into the field's
 * @param isOurs whether it is our own word, which outranks one from another field's tables
 */
record Heading(String field, double factor, boolean isOurs) {
    static final String NAME = "name";

    private static final Pattern BRACKETS = Pattern.compile("[(（\\[].*[)）\\]]");
    private static final Pattern TRAILING_UNIT = Pattern.compile(
            "(?<=\\S)[\\s_,]+(in[\\s_]+)?(([$€£]|usd|eur|gbp)[\\s_]*(/|per)?[\\s_]*\\p{L}*|[kmg]wh?|tonnes|tons|t)\\s*$");
    private static final Pattern OUTPUT_UNIT = Pattern.compile("(?<!\\p{L})([KMG]W|P\\.?U)(?!\\p{L})|%");
    private static final Pattern NOT_MARGINAL =
            Pattern.compile("[(\\[]\\W*(fixed|capital|total)|([$€£]|usd|eur|gbp) ?/ ?(kw|hr?|yr|year) ?([)\\]]|$|-y)");
    private static final Map<String, Heading> KNOWN = new HashMap<>();

    static {
        know(
                NAME,
                1,
                "name firm firms firmname company companyname producer label",
                "plant unit generator plantname unitname generatorname station");
        know("slope", 1, "slope alpha α alphai αi costslope mcslope marginalcostslope", "");
        know("slope", 2, "", "c2 marginalcostquadratic");
        know(
                "intercept",
                1,
                "intercept beta β betai βi costintercept mcintercept marginalcostintercept",
                "cost costs marginalcost marginalcosts mc c1 unitcost variablecost srmc");
        know("power", 1, "power exponent costpower", "");
        know(
                "lower",
                1,
                "lower min minimum lowerbound lowerlimit lb minoutput minimumoutput",
                "pmin pgmin gmin qmin xmin mincapacity");
        know(
                "upper",
                1,
                "upper max maximum capacity upperbound upperlimit ub maxoutput maximumoutput maxcapacity",
                "pnom pmax pgmax gmax qmax xmax installed installedcapacity nameplate nameplatecapacity");
        know("conjecture", 1, "conjecture", "");
        know("fixed", 1, "fixed", "fixedcost fixedcosts c0");
    }

    private static void know(String field, double factor, String ours, String others) {
        Stream.of(ours.split(" ", -1)).forEach(word -> KNOWN.put(word, new Heading(field, factor, true)));
        Stream.of(others.split(" ", -1)).forEach(word -> KNOWN.put(word, new Heading(field, factor, false)));
    }

    static Optional<Heading> of(String title) {
        String bare = bare(title);
        if (bare.equals("power") && unitOfOutput(title).endsWith("W")) {
            return Optional.of(new Heading("upper", 1, false));
        }
        return Optional.ofNullable(bare.isEmpty() ? null : KNOWN.get(bare))
                .filter(heading -> !heading.isContradictedBy(title.toLowerCase(Locale.ROOT)));
    }

    /** Letter case, spacing, punctuation and a unit make no difference. */
    static String bare(String title) {
        String lower = Normalizer.normalize(
                        Spelling.shortened(BRACKETS.matcher(title).replaceAll("")), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        return TRAILING_UNIT.matcher(lower).replaceAll("").replaceAll("[^\\p{L}\\d]", "");
    }

    /** A cost of capacity, or by the hour, is no marginal cost. */
    private boolean isContradictedBy(String title) {
        return (field.equals("intercept") || field.equals("slope"))
                && NOT_MARGINAL.matcher(title).find();
    }

    /** Such as MW or %, or empty. */
    static String unitOfOutput(String title) {
        Matcher unit = OUTPUT_UNIT.matcher(title.toUpperCase(Locale.ROOT));
        return unit.find() ? unit.group() : "";
    }

    boolean isNumber() {
        return !field.equals(NAME);
    }
}
