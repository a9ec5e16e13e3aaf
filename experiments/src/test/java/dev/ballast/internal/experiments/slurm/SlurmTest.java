package dev.ballast.internal.experiments.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rest is tested against a real cluster, by experiments/slurm-test.sh. */
class SlurmTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MaxArraySize            = 4 MaxJobCount = 10000                       | 4
            MaxArraySize = 100001 SchedulerParameters = bf_continue,max_array_tasks=500 | 500
            MaxArraySize = 100001 MaxJobCount = 10000                             | 5000
            nothing known                                                         | 1001
            """)
    void anArrayKeepsToEveryLimit(String config, int tasks) {
        assertThat(Slurm.largestArray(config)).isEqualTo(tasks);
    }

    @ParameterizedTest
    @CsvSource({"90,90", "90:30,91", "2:00:00,120", "1-0,1440", "1-2:30,1590", "2-00:00:01,2881"})
    void timesAreReadInEachOfSlurmsForms(String time, long minutes) {
        assertThat(ArrayShape.minutes(time)).contains(minutes);
    }

    @Test
    void thePartitionsThatWereAskedForSetTheLimit() {
        String listing =
                "PartitionName=short Default=YES MaxTime=04:00:00\nPartitionName=long Default=NO MaxTime=7-00:00:00\nPartitionName=any MaxTime=UNLIMITED\n";
        assertThat(ArrayShape.longest(listing, Optional.empty())).isEqualTo(240);
        assertThat(ArrayShape.longest(
                        listing, new SbatchOptions(List.of("-pany", "--partition", "short,long")).partitions()))
                .isEqualTo(10_080);
        assertThat(ArrayShape.longest(listing, new SbatchOptions(List.of("-p", "any")).partitions()))
                .isEqualTo(Long.MAX_VALUE);
        assertThat(new SbatchOptions(List.of("--time-min=5")).time()).isEmpty();
    }

    @Test
    void aJobKeepsItsCluster() {
        assertThat(Slurm.Job.parse(
                                new Slurm.Job("12", new SbatchOptions(List.of("--clusters=other")).clusters()).spelled()
                                        + "\n")
                        .clusters())
                .contains("other");
        assertThat(Slurm.Job.parse("12\n")).isEqualTo(new Slurm.Job("12", Optional.empty()));
    }
}
