package bfplab.release;

import bfplab.scenario.Scenario;
import bfplab.solver.InnerStep;
import bfplab.solver.Observer;
import bfplab.solver.OuterStep;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/** A digest of every bit of a run's first steps. It leaves out the verdict, which a release may correct. */
final class Fingerprint implements Observer {
    private final MessageDigest digest;

    private Fingerprint() throws NoSuchAlgorithmException {
        digest = MessageDigest.getInstance("SHA-256");
    }

    static String of(Scenario scenario, double[] start, int iterations) throws NoSuchAlgorithmException {
        Fingerprint print = new Fingerprint();
        scenario.solver().replay(start, 0, iterations, print);
        return HexFormat.of().formatHex(print.digest.digest());
    }

    @Override
    public void onInnerStep(InnerStep step) {
        add(step.from());
        add(step.beforeProjection());
        add(step.to());
        add(step.norm(), step.alpha(), step.proximalStep(), step.testValue(), step.testLimit());
    }

    @Override
    public void onOuterStep(OuterStep step) {
        add(step.x());
        add(
                step.norm(),
                step.residual(),
                step.epsilon(),
                step.provenContraction(),
                step.observedContraction(),
                step.paperStopValue(),
                (double) step.evaluations());
    }

    private void add(double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * values.length);
        Arrays.stream(values).forEach(value -> bytes.putLong(Double.doubleToLongBits(value)));
        digest.update(bytes.array());
    }
}
