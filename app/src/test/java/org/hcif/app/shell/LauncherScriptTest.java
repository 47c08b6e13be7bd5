package org.hcif.app.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./hcif} in a skeleton checkout, with stand-ins for Java and Maven that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherScriptTest {
    private record Result(int status, String out, String err) {}

    @TempDir
    Path folder;

    private Path checkout;
    private Path tools;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectories(folder.resolve("my course/hcif studio"));
        Files.copy(Path.of("../hcif"), checkout.resolve("hcif"));
        for (String module : List.of("core", "app", "ui-assets")) {
            Files.createDirectories(checkout.resolve(module + "/src/main"));
            Files.createFile(checkout.resolve(module + "/pom.xml"));
        }
        Files.createFile(checkout.resolve("pom.xml"));
        tools = Files.createDirectory(folder.resolve("tools"));
        for (String name : "dirname readlink find tail sed mkdir cksum cut rm mv uname touch".split(" ")) {
            Path real = Stream.of("/usr/bin", "/bin")
                    .map(bin -> Path.of(bin, name))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow();
            tool(name, "exec " + real + " \"$@\"");
        }
        javaWithCompiler("17.0.15");
        tool("mvn", "[ -f app/target/hcif.jar ] || : > app/target/hcif.jar");
    }

    @Test
    void buildsOnceAndPassesArgumentsAndStatusOn() throws IOException, InterruptedException {
        Result first = hcif("run", "a b.hcif", "--set", "k=$HOME *");
        assertThat(first.err()).contains("building");
        assertThat(first.out()).endsWith("[" + checkout + "/app/target/hcif.jar][run][a b.hcif][--set][k=$HOME *]");
        assertThat(first.status()).isEqualTo(7);
        assertThat(hcif("check").err()).isEmpty();
    }

    @Test
    void buildsOnceMoreWhenASourceIsNewerEvenIfTheJarComesOutTheSame() throws IOException, InterruptedException {
        hcif("check");
        Files.setLastModifiedTime(
                checkout.resolve("app/target/hcif.jar"),
                FileTime.from(Instant.now().minusSeconds(60)));
        assertThat(hcif("check").err()).contains("building");
        assertThat(hcif("check").err()).isEmpty();
    }

    @Test
    void archivesTheClassesOfACommandOnceWithoutPicoclisLambdas() throws IOException, InterruptedException {
        javaThatArchives();
        String archive = hcif("check").out();
        assertThat(archive).matches("of \\d+\nA\n");
        assertThat(hcif("check").out()).isEqualTo(archive);
    }

    @Test
    void theFirstWindowListsItsClassesAndTheSecondArchivesThem() throws IOException, InterruptedException {
        javaThatArchives();
        assertThat(hcif().out()).isEmpty();
        Result second = hcif();
        assertThat(second.err()).contains("archiving");
        assertThat(second.out()).matches("of \\d+\nA\n");
        assertThat(hcif()).isEqualTo(new Result(0, second.out(), ""));
    }

    @Test
    void anArchiveThatCannotBeMadeIsNeitherUsedNorTriedAgain() throws IOException, InterruptedException {
        hcif("check");
        tool("java", "echo \"$1\" >>calls");
        hcif("check");
        assertThat(folder.resolve("calls")).hasContent("-Xshare:auto");
    }

    /** It lists two classes, archives a list by copying it, and runs by printing its archive. */
    private void javaThatArchives() throws IOException {
        tool("java", """
                for option; do
                    case $option in
                        --list-modules) echo jdk.compiler@17; exit ;;
                        -XX:DumpLoadedClassList=*) printf 'A\\n@lambda-proxy A picocli/B\\n' >"${option#*=}"; exit ;;
                        -XX:SharedClassListFile=*) list=${option#*=} ;;
                        -XX:SharedArchiveFile=*) archive=${option#*=} ;;
                    esac
                done
                if [ -n "$list" ]; then echo "of $$" | tail -q -n 9 - "$list" >"$archive"; else tail "$archive"; fi""");
    }

    @Test
    void saysWhatIsMissing() throws IOException, InterruptedException {
        tool("mvn", "echo a compiler error; exit 1");
        assertThat(refusal()).contains("a compiler error", "the build failed");
        Files.delete(tools.resolve("mvn"));
        assertThat(refusal()).startsWith("hcif: Maven was not found. Install it");
        javaWithCompiler("11.0.2");
        assertThat(refusal()).contains("too old", "version 17 or later");
        Files.delete(tools.resolve("java"));
        assertThat(refusal()).startsWith("hcif: Java was not found. Install a JDK");
    }

    private String refusal() throws IOException, InterruptedException {
        Result result = hcif();
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        return result.err();
    }

    private void javaWithCompiler(String version) throws IOException {
        tool(
                "java",
                "[ \"$1\" != --list-modules ] || { echo jdk.compiler@" + version
                        + "; exit; }\nprintf '[%s]' \"$@\"; exit 7");
    }

    private void tool(String name, String script) throws IOException {
        Files.writeString(tools.resolve(name), "#!/bin/sh\n" + script + "\n")
                .toFile()
                .setExecutable(true);
    }

    private Result hcif(String... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("/bin/sh", checkout.resolve("hcif").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", tools.toString());
        builder.environment().put("DISPLAY", "for the stand-in");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, err);
    }
}
