package bfplab.io;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where each system keeps a user's settings. */
public record UserFolders(String system, Path home, Map<String, String> environment) {
    private static final String FILE = "settings.json";

    static UserFolders present() {
        return new UserFolders(
                System.getProperty("os.name", ""), Path.of(System.getProperty("user.home")), System.getenv());
    }

    /** With no home, as in a container, Java takes "?" for one, and its font cache would create that in the working folder. Nothing can be created under /dev/null. */
    public static void ensureHome() {
        if (new File(System.getProperty("user.home", "")).isAbsolute()) {
            return;
        }
        File given = new File(System.getenv().getOrDefault("HOME", ""));
        System.setProperty("user.home", given.isAbsolute() && given.isDirectory() ? given.getPath() : "/dev/null");
    }

    /** Java takes the home folder from the list of users, but Linux programs go by HOME. */
    private Path linuxHome() {
        return named("HOME").orElse(home);
    }

    Path settings() {
        if (system.startsWith("Windows")) {
            return named("APPDATA")
                    .orElse(home.resolve("AppData").resolve("Roaming"))
                    .resolve("BFP Lab")
                    .resolve(FILE);
        }
        return (system.startsWith("Mac")
                        ? home.resolve("Library/Application Support/BFP Lab")
                        : named("XDG_CONFIG_HOME")
                                .orElse(linuxHome().resolve(".config"))
                                .resolve("bfp-lab"))
                .resolve(FILE);
    }

    /** Version 1.0.0 kept them in the home folder. That file is read until there is a new one, and is left as it is. */
    Path settingsToRead() {
        Path earlier = (system.startsWith("Linux") ? linuxHome() : home)
                .resolve(".bfp-lab")
                .resolve(FILE);
        return !Files.exists(settings()) && Files.exists(earlier) ? earlier : settings();
    }

    static Optional<Path> override() {
        return Optional.ofNullable(System.getProperty("bfplab.home")).map(folder -> Path.of(folder, FILE));
    }

    private Optional<Path> named(String variable) {
        return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
    }
}
