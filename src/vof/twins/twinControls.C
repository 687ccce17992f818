// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/twinControls.H"
#include "files/text/foamFile.H"

Foam::twinControls::twinControls(
    const storedCase& vof, const std::vector<instant>& times)
{
    const dictionary controls = vof.read("system/controlDict");
    const entries in(controls);

    endTime = in.number("endTime", dimTime, entries::anyValue);
    writeInterval = in.read<scalar>("writeInterval", "1");

    const word control =
        compat::getOrDefault<word>(controls, "writeControl", "timeStep");
    if (control == "timeStep"
        && !compat::getOrDefault(controls, "adjustTimeStep", Switch(false)))
    {
        writeInterval *= in.number("deltaT", dimTime, entries::positive);
    }
    else if (!contains({"runTime", "adjustableRunTime", "adjustable"}, control))
    {
        writesUnevenly = true;
        writeInterval = (endTime - times[0].value())
            / scalar(times.size() > 1 ? times.size() - 1 : 10);
    }

    const dictionary all = vof.functions();
    for (const entry& function : all)
    {
        if (function.isDict()
            && text(function).find("swmFunctionObjects") != std::string::npos
            && compat::getOrDefault(function.dict(), "type", word::null)
                != "shallowRegion")
        {
            functions.add(function);
        }
        else if (function.isDict() && function.keyword() != "FoamFile")
        {
            droppedFunctions.append(function.keyword());
        }
    }
}


std::string Foam::twinControls::body() const
{
    using swm::entryText;
    using swm::foamText;

    return entryText("application", "swmFoam")
        + entryText("solver", "shallowMoments") + '\n'
        + entryText("startFrom", "latestTime") + entryText("stopAt", "endTime")
        + entryText("endTime", foamText(endTime)) + '\n'
        + entryText("deltaT", foamText(writeInterval / 1000))
        + entryText("adjustTimeStep", "yes") + entryText("maxCo", "0.7") + '\n'
        + entryText("writeControl", "adjustableRunTime")
        + entryText("writeInterval", foamText(writeInterval))
        + entryText("writeFormat", "ascii") + entryText("writePrecision", "12")
        + entryText("timePrecision", "10")
        + (functions.empty() ? "" : text("\nfunctions", functions));
}
