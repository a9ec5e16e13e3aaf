package dev.ballast.data.project;

/** One small project in the benchmark formats. */
public final class ProjectSamples {
    public static final String PATTERSON = """
            4 2
            3 1
            0 0 0 2 2 3
            5 2 1 1 4
            3 2 0 1
              4
            0 0 0 0
            """;

    public static final String PSPLIB = """
            ****************
            projects                      :  1
            jobs (incl. supersource/sink ):  4
            RESOURCES
              - renewable                 :  2   R
              - nonrenewable              :  0   N
              - doubly constrained        :  0   D
            ****************
            PRECEDENCE RELATIONS:
            jobnr.    #modes  #successors   successors
               1        1          2           2   3
               2        1          1           4
               3        1          1           4
               4        1          0
            ****************
            REQUESTS/DURATIONS:
            jobnr. mode duration  R 1  R 2
            ----------------
              1      1     0       0    0
              2      1     5       2    1
              3      1     3       2    0
              4      1     0       0    0
            ****************
            RESOURCEAVAILABILITIES:
              R 1  R 2
                3    1
            ****************
            """;

    private ProjectSamples() {}
}
