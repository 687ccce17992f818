// SPDX-License-Identifier: GPL-3.0-or-later
//
// A case in a scratch folder, to run the programs in as a user would. The
// folder stays if its test fails.

#ifndef swm_foamCase_H
#define swm_foamCase_H

#include "files/meshes/prismMesh.H"
#include "support/exactSolutions.H"
#include "support/meshes.H"

#include <gmock/gmock.h>

#include <map>

namespace swm::test
{

using scalarFunction = std::function<double(const vec2&)>;
using vectorFunction = std::function<vec2(const vec2&)>;
using table = std::vector<std::vector<double>>;

//- The entries of each patch's condition, by name or pattern
using conditions = std::map<std::string, std::string>;

//- Whether the OpenFOAM under test is openfoam.org's
bool isOrg();

//- Three; but two where MPICH would have too few cores, as its ranks spin while
//  they wait
int severalRanks();

std::string readText(const std::filesystem::path& path);

double greatestDifference(
    const std::vector<double>& a, const std::vector<double>& b);

struct outcome
{
    int status;
    std::string log;
};

//- Whether a program failed with all these words, and with no stack trace
testing::AssertionResult isRefusal(
    const outcome& run, const std::vector<std::string>& words);


class foamCase
{
public:
    //- With no files
    explicit foamCase(const std::string& name = "case");

    foamCase(const foamCase&) = delete;
    foamCase& operator=(const foamCase&) = delete;

    ~foamCase();

    std::filesystem::path operator/(const std::string& file) const
    {
        return folder_ / file;
    }

    //- The folder, quoted for the shell
    std::string quoted() const;

    //- Sets an entry of a dictionary; an empty value removes it
    void set(
        const std::string& file,
        const std::string& key,
        const std::string& value);

    void control(const std::string& key, const std::string& value)
    {
        set("system/controlDict", key, value);
    }

    //- Adds one of our function objects
    void addFunction(const std::string& name, const std::string& entries);

    //- Adds any function object
    void addStockFunction(const std::string& name, const std::string& entries);

    //- A shell command, in the case's folder
    outcome attempt(const std::string& command, int ranks = 1) const;

    //- The same, but throws if it fails. Returns the log.
    std::string run(const std::string& command, int ranks = 1) const;

    //- Runs a solver: on several ranks, between decomposing and reconstructing
    std::string solve(int ranks = 1, const std::string& solver = "swmFoam");

    void decompose(int ranks, int axis = 0);

    //- Runs the function objects of controlDict on the times that are there
    void postProcess(const std::string& options = "", int ranks = 1) const;

    //- The components of an ascii field's list after a key, one after another
    std::vector<double> values(
        const std::string& file,
        const std::string& key = "internalField") const;

    //- A table under postProcessing
    table rows(const std::string& file) const;

protected:
    //- controlDict for a run to time 1, with every digit written
    void writeControls();

private:
    std::filesystem::path scratch_;
    std::filesystem::path folder_;
    std::map<std::string, std::map<std::string, std::string>> dictionaries_;
    std::string functions_;
};

} // namespace swm::test

#endif
