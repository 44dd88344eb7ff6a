package bfplab.io.text;

import static java.util.Objects.requireNonNull;

import bfplab.problem.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;
    private static final Pattern DESCRIPTOR = Pattern.compile("/(?:dev|proc/(\\d+)(?:/task/\\d+)?)/fd/(\\d+)");

    private AtomicFile() {}

    /** Produces a file's bytes. It need not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Produces a file's text. */
    @FunctionalInterface
    public interface TextContent {
        void writeTo(Writer out) throws IOException;
    }

    public static void writeText(Path file, TextContent content) {
        write(file, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            content.writeTo(writer);
            writer.flush();
        });
    }

    /** Throws {@link InvalidInputException} if the write fails, in which case any old file is as it was. */
    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            Path target = behindLinks(file);
            if (DESCRIPTOR.matcher(target.toString()).matches()
                    || (Files.exists(target) && !Files.isRegularFile(target))) {
                writeThrough(target, content);
            } else {
                replace(target, content);
            }
        } catch (IOException fault) {
            throw failure(file, fault);
        } catch (UncheckedIOException fault) {
            throw failure(file, requireNonNull(fault.getCause()));
        }
    }

    /** Follows links, even to a file that is yet to be made, but not past an open descriptor such as /dev/stdout's. */
    private static Path behindLinks(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            path = requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
            if (!Files.isSymbolicLink(path)
                    || DESCRIPTOR.matcher(path.toString()).matches()) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new IOException("its symbolic links form a loop");
    }

    /** A pipe, a device or a file that the shell has opened must be added to, never replaced. */
    private static void writeThrough(Path target, Content content) throws IOException {
        Matcher open = DESCRIPTOR.matcher(target.toString());
        boolean isOurs = open.matches()
                && (open.group(1) == null
                        || open.group(1)
                                .equals(Long.toString(ProcessHandle.current().pid())));
        if (isOurs && open.group(2).matches("[12]")) {
            // Opened anew it would have a position of its own, and later output would overwrite this.
            writeAll(
                    content, new FileOutputStream(open.group(2).equals("1") ? FileDescriptor.out : FileDescriptor.err));
        } else {
            try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                writeAll(content, out);
            }
        }
    }

    private static void writeAll(Content content, OutputStream target) throws IOException {
        OutputStream out = new BufferedOutputStream(target);
        content.writeTo(out);
        out.flush();
    }

    private static void replace(Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        boolean isBeside = !exists || Files.isWritable(requireNonNull(target.getParent()));
        Path draft = Drafts.create(isBeside ? Optional.ofNullable(target.getParent()) : Optional.empty());
        try {
            boolean canStandIn;
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                canStandIn = isBeside && (!exists || takesOver(draft, target));
                writeAll(content, Channels.newOutputStream(channel));
                channel.force(false);
            }
            Drafts.withoutEnding(() -> {
                if (canStandIn) {
                    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
                } else {
                    overwrite(target, draft);
                }
            });
        } finally {
            Drafts.delete(draft);
        }
    }

    /** Gives the draft the file's permissions, and says whether a rename would also keep its owner and its other names. */
    private static boolean takesOver(Path draft, Path target) throws IOException {
        if (!target.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return true;
        }
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        String identity = "unix:uid,gid,nlink";
        return Files.readAttributes(draft, identity).equals(Files.readAttributes(target, identity));
    }

    /** The room that the new text needs is claimed first, so that a full disk leaves the old one whole. */
    private static void overwrite(Path target, Path draft) throws IOException {
        try (FileChannel to = FileChannel.open(target, StandardOpenOption.WRITE);
                InputStream tail = Files.newInputStream(draft)) {
            long oldSize = to.size();
            try {
                tail.skipNBytes(Math.min(oldSize, Files.size(draft)));
                tail.transferTo(Channels.newOutputStream(to.position(oldSize)));
            } catch (IOException fault) {
                to.truncate(oldSize);
                throw fault;
            }
            Files.copy(draft, Channels.newOutputStream(to.position(0)));
            to.truncate(Files.size(draft)).force(false);
        }
    }

    private static InvalidInputException failure(Path file, IOException fault) {
        return new InvalidInputException(
                "",
                "Could not write " + file + ": " + cause(fault) + ". "
                        + (Files.isRegularFile(file) ? "The old file is unchanged. " : "")
                        + (cause(fault).contains("space")
                                ? "Choose another place, or free some disk space there."
                                : "Choose another place."),
                fault);
    }

    public static String cause(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof NoSuchFileException) {
            return "the folder does not exist";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }
}
