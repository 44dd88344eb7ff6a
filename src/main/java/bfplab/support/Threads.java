package bfplab.support;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Background threads that never keep the program alive. */
public final class Threads {
    private Threads() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, "bfp-lab " + name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** A new thread for each job. */
    public static Executor oneEach(String name) {
        return work -> named(name).newThread(work).start();
    }

    /** One job after another, on a thread that ends when idle. */
    public static Executor inOrder(String name) {
        return new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), named(name));
    }

    /** Works through the indices below a count on all cores, the caller's among them. */
    private static void share(String name, int count, BooleanSupplier isCancelled, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int index = next.getAndIncrement();
                    index < count && !isCancelled.getAsBoolean();
                    index = next.getAndIncrement()) {
                work.accept(index);
            }
        };
        List<CompletableFuture<Void>> helpers = IntStream.range(
                        1, Runtime.getRuntime().availableProcessors())
                .mapToObj(core -> CompletableFuture.runAsync(worker, oneEach(name)))
                .toList();
        worker.run();
        helpers.forEach(CompletableFuture::join);
    }

    /**
     * The same, but an index that runs out of memory is tried again alone, since the other cores' work may have taken the
     * memory. Only if that fails too is the fault passed on.
     */
    public static void share(
            String name,
            int count,
            BooleanSupplier isCancelled,
            IntConsumer work,
            ObjIntConsumer<OutOfMemoryError> onNoMemory) {
        boolean[] hasFailed = new boolean[count];
        share(name, count, isCancelled, index -> {
            try {
                work.accept(index);
            } catch (OutOfMemoryError triedAgainBelow) {
                hasFailed[index] = true;
            }
        });
        for (int index = 0; index < count && !isCancelled.getAsBoolean(); index++) {
            try {
                if (hasFailed[index]) {
                    work.accept(index);
                }
            } catch (OutOfMemoryError fault) {
                onNoMemory.accept(fault, index);
            }
        }
    }
}
