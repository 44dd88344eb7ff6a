package bfplab.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** The temporary files of writes that are under way. They are deleted if the program is ended before those finish. */
final class Drafts {
    private static final Set<Path> OPEN = new HashSet<>();
    private static boolean isEnding;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Drafts::deleteAll));
    }

    private Drafts() {}

    /** A new empty file in a folder, or else in the system's own. */
    static synchronized Path create(Optional<Path> folder) throws IOException {
        if (isEnding) {
            throw new IOException("the program is ending");
        }
        String name = ".bfp-lab-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        Path draft = folder.isPresent()
                ? Files.createFile(folder.get().resolve(name))
                : Files.createTempFile("bfp-lab-", ".tmp");
        OPEN.add(draft);
        return draft;
    }

    static synchronized void delete(Path draft) throws IOException {
        OPEN.remove(draft);
        Files.deleteIfExists(draft);
    }

    interface FileAction {
        void run() throws IOException;
    }

    /** The program does not end while the action runs, so that no file is left half written. */
    static synchronized void withoutEnding(FileAction action) throws IOException {
        action.run();
    }

    private static synchronized void deleteAll() {
        isEnding = true;
        for (Path draft : OPEN) {
            try {
                Files.deleteIfExists(draft);
            } catch (IOException fault) {
                System.err.println("Could not delete " + draft + ": " + AtomicFile.cause(fault) + ".");
            }
        }
    }
}
