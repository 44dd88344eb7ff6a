package bfplab.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFoldersTest {
    @TempDir
    Path home;

    @Test
    void eachSystemHasItsOwnFolder() {
        Map<String, String> set = Map.of(
                "XDG_CONFIG_HOME",
                home.resolve("x").toString(),
                "APPDATA",
                home.resolve("a").toString());
        assertThat(new UserFolders("Linux", home, set).settings()).isEqualTo(home.resolve("x/bfp-lab/settings.json"));
        assertThat(new UserFolders("Linux", home, Map.of("XDG_CONFIG_HOME", "relative")).settings())
                .isEqualTo(home.resolve(".config/bfp-lab/settings.json"));
        assertThat(new UserFolders("Windows 11", home, set).settings())
                .isEqualTo(home.resolve("a/BFP Lab/settings.json"));
        assertThat(new UserFolders("Mac OS X", home, set).settings())
                .isEqualTo(home.resolve("Library/Application Support/BFP Lab/settings.json"));
    }

    @Test
    void theReleasesSettingsAreReadUntilThereAreNewOnes() {
        UserFolders folders = new UserFolders("Linux", home, Map.of());
        Path earlier = home.resolve(".bfp-lab/settings.json");
        Preferences.NONE.write(earlier);
        assertThat(folders.settingsToRead()).isEqualTo(earlier);
        Preferences.NONE.write(folders.settings());
        assertThat(folders.settingsToRead()).isEqualTo(folders.settings());
    }

    @Test
    void linuxGoesByHome() {
        assertThat(new UserFolders("Linux", Path.of("/home/listed"), Map.of("HOME", "/data/me")).settings())
                .isEqualTo(Path.of("/data/me/.config/bfp-lab/settings.json"));
    }
}
