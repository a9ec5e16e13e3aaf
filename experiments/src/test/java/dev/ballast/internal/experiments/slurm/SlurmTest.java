package dev.ballast.internal.experiments.slurm;

import static org.assertj.core.api.Assertions.assertThat;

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
}
