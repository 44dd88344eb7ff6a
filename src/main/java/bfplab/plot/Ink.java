package bfplab.plot;

import java.util.EnumSet;
import java.util.List;

/** Colours that colour-blind readers can tell apart, after Okabe and Ito and after Tol, on light and on dark. */
public enum Ink {
    BLUE(0x0072B2, 0x4DA8E8),
    VERMILION(0xD55E00, 0xFF8548),
    GREEN(0x009E73, 0x2FCB9F),
    PINK(0xC2609A, 0xE79AC6),
    AMBER(0xD99000, 0xF2C144),
    INDIGO(0x332288, 0xA79BFF),
    SKY(0x3FA5DC, 0xA5DEFA),
    WINE(0x882255, 0xD5628F),
    OLIVE(0x8A8A22, 0xC4C45A),
    TEAL(0x2A8C8C, 0x7FD6CC),
    BROWN(0x8C510A, 0xC9955C),
    ROSE(0xCC6677, 0xFFADB5),
    TEXT(0x1F2328, 0xE6EDF3),
    GREY(0x6E7781, 0x9AA4AF);

    private static final List<Ink> SERIES = List.copyOf(EnumSet.range(BLUE, ROSE));

    private final int onLight;
    private final int onDark;

    Ink(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    public static Ink series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** The opaque colour at a share of the way between two. */
    public static int blend(int from, int to, double share) {
        int argb = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            argb |= (int) Math.round((1 - share) * ((from >> shift) & 0xFF) + share * ((to >> shift) & 0xFF)) << shift;
        }
        return argb;
    }

    public int rgb(boolean darkBackground) {
        return darkBackground ? onDark : onLight;
    }
}
