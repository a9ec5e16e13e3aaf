#!/usr/bin/env bash
# Tries the last commit as a stranger would, on the JDK that JAVA_HOME names: clones it, installs it into the local Maven
# repository, runs the quick study and the manual's commands from the zip, and builds the tutorial as a project of its
# own. It takes a few minutes.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() { echo "FAILED: $*" >&2; exit 1; }
quietly() {
    "$@" > "$work/log" 2>&1 || { cat "$work/log"; fail "$*"; }
    if grep -i warn "$work/log"; then fail "$* gave warnings"; fi
}

echo "Installing from a clone"
git clone --quiet "file://$checkout" clone
(cd clone && quietly mvn --batch-mode -DskipTests install)
zip=$(echo clone/distribution/target/ballast-*.zip)
version=$(basename "$zip" .zip | cut -d- -f2-)

echo "Unpacking the zip as the manual does"
cd clone
unzip -q distribution/target/ballast-0.1.0-SNAPSHOT.zip -d results
quietly results/ballast-0.1.0-SNAPSHOT/bin/ballast list
cd "$work"

echo "Running the zip from a path with spaces, through a link"
unzip -q "$zip" -d 'my tools'
home="$work/my tools/ballast-$version"
mkdir links
ln -s "../my tools/ballast-$version/bin/ballast" links/ballast
PATH=$work/links:$PATH
quietly ballast experiment run "$home/experiments/configs/quick.yaml" --output 'my results' --workers 2
grep -q '<svg' 'my results/report.html' || fail "the report has no figure"
quietly ballast experiment report 'my results'
javac -cp "$home/lib/*" -d "$home/experiments/examples/classes" "$home/experiments/examples/RandomSwaps.java"
for study in before after; do
    quietly ballast experiment run "$home/experiments/examples/study.yaml" --output $study
done
quietly ballast experiment compare before after --output comparison
quietly ballast solve flowshop "$home/data/examples/flowshop.csv" --output result.json --plot windows.png
quietly ballast verify "$home/data/examples/flowshop.csv" result.json

bash -c 'source <(ballast completion) && complete -p ballast' > /dev/null || fail "the completion does not load"

echo "Following the manual from the zip"
cd "$home"
cmp --silent README.md "$work/clone/distribution/src/README.md" || fail "the zip lacks its own README"
for page in README.md docs/*.md; do
    while read -r link; do
        [ -e "$(dirname "$page")/$link" ] || fail "$page links to $link, which the zip lacks"
    done < <(awk '/^ *```/ { fenced = !fenced } !fenced' "$page" | sed 's/`[^`]*`//g' | grep -oP '\]\(\K(?![a-z]+:)[^)#]+')
    # The quick study has run above, so a dry run is enough for the others.
    while read -r command; do
        quietly sh -c "bin/ballast $command" < /dev/null
    done < <(sed -nE -e ':join' -e '/\\$/{N; s/\\\n//; b join' -e '}' \
        -e '/ experiment (report|compare) /d; /--dry-run/!s/ experiment (run|submit) /&--dry-run /; s,^(\./|bin/)ballast ,,p' "$page")
done
cd "$work"

echo "Building the tutorial outside the checkout"
mkdir -p outside/src/main/java
cp clone/rcg-engine/src/test/java/dev/ballast/tutorial/Warehouses.java outside/src/main/java
cat > outside/pom.xml << END
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>outside</artifactId>
  <version>1</version>
  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>
  <dependencies>
    <dependency><groupId>dev.ballast</groupId><artifactId>ballast-rcg-engine</artifactId><version>$version</version></dependency>
    <dependency><groupId>dev.ballast</groupId><artifactId>ballast-backend-highs</artifactId><version>$version</version></dependency>
  </dependencies>
</project>
END
cd outside
dependency=org.apache.maven.plugins:maven-dependency-plugin:3.11.0
mvn --batch-mode --quiet org.apache.maven.plugins:maven-compiler-plugin:3.16.0:compile $dependency:build-classpath -Dmdep.outputFile=jars
quietly "${JAVA_HOME:+$JAVA_HOME/bin/}java" --enable-native-access=ALL-UNNAMED -cp "target/classes:$(cat jars)" dev.ballast.tutorial.Warehouses
grep -q 'objective  33680$' "$work/log" || fail "the tutorial's optimum is wrong"
jar=$(tr : '\n' < jars | grep ballast-rcg-engine)
for kind in sources javadoc; do
    [ -s "${jar%.jar}-$kind.jar" ] || fail "the $kind jar is not installed"
done
unzip -p "$jar" META-INF/MANIFEST.MF | grep -q 'Automatic-Module-Name: dev.ballast.rcg' || fail "the module has no name"
echo "Passed"
