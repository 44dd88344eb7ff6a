package bfplab.problem;

import bfplab.support.Internal;
import java.util.List;

/** A long list in a document, whose entries have the same numbers and are held in columns. */
@Internal
public interface Records {
    int size();

    /** What one entry is, such as a firm. */
    String noun();

    String label(int index);

    List<String> numberKeys();

    /** In the order of the keys. */
    double[] numbers(int index);
}
