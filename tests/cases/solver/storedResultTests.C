// SPDX-License-Identifier: GPL-3.0-or-later
//
// Kills, full disks and other programs leave what is stored whole.

#include "cases/longCase.H"


#include <random>

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;
namespace fs = std::filesystem;

namespace
{

struct storage
{
    std::string name;
    conditions controls;
    int ranks;
};

std::ostream& operator<<(std::ostream& os, const storage& how)
{
    return os << how.name;
}

const std::pair<const std::string, std::string> collated{
    "OptimisationSwitches", "{ fileHandler collated; }"};

class Killed : public testing::TestWithParam<storage>
{
};

} // namespace


TEST_P(Killed, AtRandomMomentsItEndsWhereAnUnbrokenRunDoes)
{
    const storage& how = GetParam();
    longCase c;
    for (const auto& [key, value] : how.controls)
    {
        c.control(key, value);
    }
    if (how.ranks > 1)
    {
        c.decompose(how.ranks);
    }

    // Each rank kills itself, up to 20 ms after a time's folder appears
    writeTextFile(
        c / "killed",
        "time=$1; delay=$2; shift 2; swmFoam \"$@\" & "
        "while kill -0 $! && ! ls -d $time processor*/$time 2>/dev/null | grep "
        "-q .; do :; done; "
        "sleep $delay; kill -9 $!; wait; kill -9 $$\n");

    std::mt19937 random(how.name.size());
    int nCutOff = 0;
    for (int time = 1; time <= 9; time += 1 + int(random() % 3))
    {
        const std::string delay = foamText(double(random() % 200) * 1e-4);
        const outcome run = c.attempt(
            "bash killed 0." + std::to_string(time) + ' ' + delay, how.ranks);
        nCutOff += run.log.find("\nEnd") == std::string::npos;

        // A kill costs no more than the time that it cuts short
        EXPECT_THAT(
            run.log,
            testing::Not(HasSubstr(time > 5 ? "\nTime = 0.1\n" : "FATAL")));
    }
    EXPECT_GT(nCutOff, 1);

    c.run("swmFoam", how.ranks);
    c.control("writeFormat", "ascii");
    c.control("writeCompression", "off");
    c.run(
        how.ranks > 1 ? "reconstructPar -latestTime"
                      : "foamFormatConvert -latestTime");
    EXPECT_LT(greatestDifference(c.result(), unbrokenResult()), 1e-11);
}

INSTANTIATE_TEST_SUITE_P(
    Trust,
    Killed,
    testing::Values(
        storage{"ascii", {}, 1},
        storage{"binary", {{"writeFormat", "binary"}}, 1},
        storage{"compressed", {{"writeCompression", "on"}}, 1},
        storage{"purgedToOne", {{"purgeWrite", "1"}}, 1},
        storage{"parallel", {}, 2},
        storage{"collatedInParallel", {collated}, 2},
        storage{
            "collatedBinaryAndPurged",
            {collated, {"purgeWrite", "1"}, {"writeFormat", "binary"}},
            2}),
    testing::PrintToStringParamName());

TEST(Trust, HalfWrittenTimesAreSetAside)
{
    const std::vector<double> unbroken = unbrokenResult();
    for (const std::string damage :
         {"truncate -s 9000 0.5/h",
          "rm 0.5/moment2",
          "sed -i /complete/d 0.5/uniform/swmFoam",
          "rm -r 0.5/*"})
    {
        longCase c;
        c.control("endTime", "0.5");
        c.solve();
        c.run(damage);
        EXPECT_THAT(
            c.run("swmCompare . . && cat comparison/errors.csv"),
            testing::Not(HasSubstr("\",0.5,")));

        c.control("endTime", "1");
        EXPECT_THAT(c.solve(), HasSubstr("0.5.incomplete"));
        EXPECT_LT(greatestDifference(c.result(), unbroken), 1e-11) << damage;
    }
}

TEST(Trust, ATimeThatOneRankLacksIsSetAsideOnAll)
{
    longCase c;
    c.control("endTime", "0.5");
    c.decompose(2);
    c.run("swmFoam", 2);
    c.run("rm -r processor1/0.5");
    c.control("endTime", "1");
    c.run("swmFoam", 2);
    c.run("reconstructPar -latestTime");
    EXPECT_LT(greatestDifference(c.result(), unbrokenResult()), 1e-11);
}

TEST(Trust, FullDiskEndsTheRunWithAMessage)
{
    // No file may grow past 40 blocks
    longCase c;
    EXPECT_TRUE(isRefusal(
        c.attempt("trap '' XFSZ; ulimit -f 40; swmFoam"),
        {"0.1", "disk full"}));
    c.solve();
    EXPECT_LT(greatestDifference(c.result(), unbrokenResult()), 1e-11);
}

TEST(Trust, CompressedTimeThatIsCutShortIsNeitherMarkedNorUsed)
{
    longCase c;
    c.control("writeCompression", "on");
    EXPECT_TRUE(isRefusal(
        c.attempt("trap '' XFSZ; ulimit -f 16; swmFoam"),
        {"0.1", "disk full"}));
    EXPECT_NE(c.attempt("grep complete 0.1/uniform/swmFoam").status, 0);

    c.control("endTime", "0.5");
    c.solve();
    c.run("truncate -s -2 0.5/h.gz");
    c.control("endTime", "1");
    c.control("writeCompression", "off");
    EXPECT_THAT(c.solve(), HasSubstr("0.5.incomplete"));
    EXPECT_LT(greatestDifference(c.result(), unbrokenResult()), 1e-11);
}

TEST(Trust, PurgeKeepsTheFirstTimeAndTheLastOnes)
{
    longCase c;
    c.control("purgeWrite", "2");
    c.solve();
    EXPECT_EQ(c.run("ls -A"), "0\n0.9\n1\nconstant\nsystem\n");
}

TEST(Trust, RunningCaseIsLockedUntilItsRunEndsInAnyWay)
{
    longCase c;
    c.control("endTime", "1000");
    c.set(
        "system/setMomentsDict",
        "profile",
        "{ type polynomial; coordinate z; coefficients ((1 0 0)); }");
    const std::string log = c.run(
        "swmFoam >/dev/null & until [ -d 0.1 ] || ! kill -0 $!; do :; done; "
        "kill -STOP $!; "
        "for program in swmFoam setMoments 'surfaceToSwm a.stl'; do timeout 60 "
        "$program 2>&1 | grep -c \"in use by process $!\"; done; "
        "kill -9 $!; wait");
    EXPECT_THAT(log, testing::StartsWith("1\n1\n1\n"));

    c.control("endTime", "1");
    c.run("rm -r 0.[0-9]* && swmFoam");
    EXPECT_FALSE(fs::exists(c / ".swmFoam.lock"));
}

TEST(Trust, SetMomentsKeepsWhatItReplaces)
{
    longCase c;
    c.set(
        "system/setMomentsDict",
        "profile",
        "{ type polynomial; coordinate z; coefficients ((0.1 0 0) (0.1 0.1 "
        "0)); }");
    const std::string start = readText(c / "0/Um");
    EXPECT_TRUE(isRefusal(
        c.attempt("trap '' XFSZ; ulimit -f 16; setMoments"), {"disk full"}));
    EXPECT_EQ(readText(c / "0/Um"), start);

    c.solve();
    const std::string result = readText(c / "1/Um");
    EXPECT_THAT(c.run("setMoments"), HasSubstr("Warning"));
    EXPECT_NE(readText(c / "1/Um"), result);
    EXPECT_EQ(readText(c / "1.beforeSetMoments/Um"), result);
}

TEST(Trust, PathWithASpaceNeverRunsAnotherCase)
{
    const shallowCase c(rectangle({4, 2}, 4, 2));
    c.run("for d in 'run 2' run2; do mkdir \"$d\"; cp -r 0 constant system "
          "\"$d\"; done");
    for (const char* command :
         {"swmFoam -case 'run 2'", "cd 'run 2' && swmFoam"})
    {
        const outcome run = c.attempt(command);
        EXPECT_TRUE(
            fs::exists(c / "run 2/1") || isRefusal(run, {"run 2", "space"}))
            << run.log;
        EXPECT_FALSE(fs::exists(c / "run2/1"));
    }
}

TEST(StoredText, IsWhatOpenFoamWouldWrite)
{
    // More than two pieces of the writer's, with zeros and tiny values among
    // them
    shallowCase c(rectangle({150, 130}, 150, 130));
    c.setScalar("0/h", [](const vec2& x) { return std::exp(-x.x); });
    c.control("writeFormat", "ascii");
    c.control("writePrecision", "9");
    c.solve();
    c.run("cp -r 1 ours && foamFormatConvert -latestTime -noConstant");
    for (const std::string name : {"h", "Um", "eta"})
    {
        const std::string values =
            "sed -n '/^internalField/,/^boundaryField/p' ";
        EXPECT_TRUE(
            c.run(values + "ours/" + name) == c.run(values + "1/" + name))
            << name;
    }
    EXPECT_GT(c.run("cat ours/Um").size(), 8U * c.nCells());
}
