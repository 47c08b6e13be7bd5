package org.hcif.app.shell.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("settings.properties");
    }

    @Test
    void writesVersionOneSortedAndReadsItBack() throws IOException {
        Settings settings = new Settings(file());
        settings.put("pane.edit.left.size", 21.5);
        settings.put("look", "dark");
        settings.putList("recent", List.of("C:\\Users\\Zoë\\a b.hcif", "/tmp/Δ.hcif"));
        settings.save();

        assertThat(Files.readString(file())).isEqualTo("""
                look=dark
                pane.edit.left.size=21.5
                recent.1=C\\:\\\\Users\\\\Zoë\\\\a b.hcif
                recent.2=/tmp/Δ.hcif
                version=1
                """);
        Settings reread = new Settings(file());
        assertThat(reread.number("pane.edit.left.size", 0)).isEqualTo(21.5);
        assertThat(reread.list("recent")).containsExactly("C:\\Users\\Zoë\\a b.hcif", "/tmp/Δ.hcif");
    }

    @Test
    void keepsWhatALaterReleaseOrAnotherWindowWrote() throws IOException {
        Files.writeString(file(), "version=2\nlook=light\nfuture=yes\n");
        Settings one = new Settings(file());
        Settings other = new Settings(file());
        one.put("look", "dark");
        one.save();
        other.put("window.x", 5);
        other.save();
        assertThat(Files.readString(file())).isEqualTo("future=yes\nlook=dark\nversion=2\nwindow.x=5\n");
    }

    @Test
    void aShorterListLeavesNothingOfTheLongerOne() throws IOException {
        Settings settings = new Settings(file());
        settings.putList("recent", List.of("a", "b", "c"));
        settings.save();
        settings.putList("recent", List.of("c"));
        settings.save();
        assertThat(new Settings(file()).list("recent")).containsExactly("c");
    }

    @Test
    void nonsenseReadsAsTheDefault() throws IOException {
        Files.writeString(file(), "\uFEFFlook=dark\r\na=NaN\r\nb=1,5\r\nc=maybe\r\n");
        Settings settings = new Settings(file());
        assertThat(settings.text("look", "")).isEqualTo("dark");
        assertThat(settings.number("a", 3)).isEqualTo(3);
        assertThat(settings.number("b", 3)).isEqualTo(3);
        assertThat(settings.flag("c", true)).isTrue();

        Files.write(file(), new byte[] {(byte) 0xff, 0, '\\', 'u', 'x'});
        assertThat(new Settings(file()).text("look", "light")).isEqualTo("light");
    }

    @Test
    void theFolderIsThePlatformsUsualOneUnlessNamed() {
        Path named = folder.resolve("named");
        assertThat(SettingsFolder.of(Map.of(), "Linux", folder).path())
                .isEqualTo(folder.resolve(".config/hcif-studio"));
        assertThat(SettingsFolder.of(Map.of(), "Mac OS X", folder).path())
                .isEqualTo(folder.resolve("Library/Application Support/hCIF Studio"));
        assertThat(SettingsFolder.of(Map.of("APPDATA", named.toString()), "Windows 11", folder)
                        .path())
                .isEqualTo(named.resolve("hCIF Studio"));
        assertThat(SettingsFolder.of(Map.of("HCIF_SETTINGS_DIR", named.toString()), "Linux", folder)
                        .path())
                .isEqualTo(named);
    }

    @Test
    void aFullErrorLogMakesWayForANewOne() throws IOException {
        ErrorLog log = new ErrorLog(folder.resolve("errors.log"));
        log.append("x".repeat((int) ErrorLog.FULL_BYTES));
        log.append("new");
        assertThat(log.file()).hasContent("new");
        assertThat(folder.resolve("errors.log.old")).hasSize(ErrorLog.FULL_BYTES);
    }
}
