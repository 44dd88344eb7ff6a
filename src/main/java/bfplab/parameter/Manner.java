package bfplab.parameter;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** How a {@link Parameter} is filled in and shown. Its withers say what each part means. */
public final class Manner implements Cloneable {
    String label;
    String symbol;
    String help = "";
    String prompt = "";
    String tag = "";
    boolean isOptional;
    boolean isAdvanced;
    boolean isRemovable;
    boolean isCaptioned = true;
    List<Parameter<?>> entries = List.of();

    @Nullable
    Object fallback;

    @Nullable
    Function<Situation, Interval> slider;

    @Nullable
    ToIntFunction<List<?>> counter;

    @Nullable
    Resizing resizing;

    @Nullable
    Function<Situation, Interval> sweep;

    @Nullable
    Function<Situation, Object> starter;

    Manner(String label, String symbol) {
        this.label = label;
        this.symbol = symbol;
    }

    Manner copy() {
        try {
            return (Manner) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    public String label() {
        return label;
    }

    public String symbol() {
        return symbol;
    }

    public String help() {
        return help;
    }

    public String prompt() {
        return prompt;
    }

    public String tag() {
        return tag;
    }

    public boolean isOptional() {
        return isOptional;
    }

    public boolean isAdvanced() {
        return isAdvanced;
    }

    public boolean isRemovable() {
        return isRemovable;
    }

    public boolean isCaptioned() {
        return isCaptioned;
    }

    public List<Parameter<?>> entries() {
        return entries;
    }

    public Optional<Object> fallback() {
        return Optional.ofNullable(fallback);
    }

    public Optional<Interval> slider(Situation situation) {
        return Optional.ofNullable(slider).map(range -> range.apply(situation));
    }

    public Optional<ToIntFunction<List<?>>> counter() {
        return Optional.ofNullable(counter);
    }

    public Optional<Resizing> resizing() {
        return Optional.ofNullable(resizing);
    }

    public Optional<Interval> sweep(Situation situation) {
        return Optional.ofNullable(sweep).map(range -> range.apply(situation));
    }

    public Optional<Object> starter(Situation situation) {
        return Optional.ofNullable(starter).map(value -> value.apply(situation));
    }
}
