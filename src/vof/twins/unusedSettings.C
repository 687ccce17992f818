// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/unusedSettings.H"

#include <regex>

namespace Foam
{
namespace
{

void listSolverSettings(const vofProblem& vof, twinDraft& draft)
{
    const dictionary controls = vof.files.read("system/controlDict");
    for (const word key : {"application", "solver"})
    {
        const auto name = compat::getOrDefault<word>(controls, key, "foamRun");
        if (!contains(
                {"foamRun",
                 "interFoam",
                 "interIsoFoam",
                 "interDyMFoam",
                 "incompressibleVoF"},
                name))
        {
            draft.lose(
                "whatever the solver ", name, " adds to incompressible VOF");
        }
    }

    const dictionary PIMPLE =
        vof.files.read("system/fvSolution").subOrEmptyDict("PIMPLE");
    if (compat::getOrDefault(PIMPLE, "frozenFlow", Switch(false))
        || !compat::getOrDefault(PIMPLE, "flow", Switch(true)))
    {
        draft.lose("the frozen velocity: the twin's water moves under gravity");
    }

    if (text(vof.files.read("system/fvSchemes").subOrEmptyDict("ddtSchemes"))
            .find("localEuler")
        != std::string::npos)
    {
        draft.lose("local time stepping: the twin takes the count of "
                   "iterations for seconds");
    }
}


//- Those in constant that are named as OpenFOAM names the files of its models
void listModelFiles(twinDraft& draft)
{
    const std::regex ofModel("[A-Za-z]+(Properties|Dict)");
    wordList used{
        "transportProperties",
        "turbulenceProperties",
        "phaseProperties",
        "MRFProperties",
        "dynamicMeshDict"};
    if (draft.hasWaves)
    {
        used.append("waveProperties");
    }

    std::set<std::string> unused;
    for (const std::filesystem::path& file :
         std::filesystem::directory_iterator("constant"))
    {
        const std::string name = file.filename();
        if (std::regex_match(name, ofModel) && !contains(used, word(name)))
        {
            unused.insert(name);
        }
    }
    for (const std::string& name : unused)
    {
        draft.lose("constant/", name);
    }
}

} // namespace
} // namespace Foam


void Foam::listUnusedSettings(const vofProblem& vof, twinDraft& draft)
{
    listSolverSettings(vof, draft);
    listModelFiles(draft);

    if (vof.controls.writesUnevenly)
    {
        draft.lose("uneven write times: the twin's are even");
    }
}
