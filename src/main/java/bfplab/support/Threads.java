package bfplab.support;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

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
}
