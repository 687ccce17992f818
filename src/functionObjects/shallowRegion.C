// SPDX-License-Identifier: GPL-3.0-or-later
//
// Runs a swmFoam case beside the mesh of a VOF solver, coupled both ways across
// some patches, and writes where the water is to <start
// time>/shallowRegion.dat.
//
//     reach
//     {
//         type            shallowRegion;
//         libs            ("libswmFunctionObjects.so");
//         region          shallow;
//         patches         (upstream downstream);
//     }

#include "compat/functionObject.H"
#include "vof/coupling/vofCoupling.H"
#include "functionObjects/tableFile.H"


#include <utility>

namespace Foam::functionObjects
{

class shallowRegion : public compat::plainFunctionObject
{
public:
    TypeName("shallowRegion");

    shallowRegion(
        const word& name, const Time& runTime, const dictionary& dict) :
        plainFunctionObject(name, runTime), runTime_(runTime)
    {
        if (!postProcess)
        {
            orStop([&] { start(entries(dict)); });
        }
    }

    //- A coupled run cannot change its region
    bool read(const dictionary&) override { return true; }

    bool execute() override
    {
        if (coupling_)
        {
            orStop(
                [this]
                {
                    coupling_->finishStep();
                    addRow();
                });
        }
        return true;
    }

    bool write() override { return true; }

    bool end() override
    {
        if (coupling_)
        {
            orStop([this] { coupling_->end(); });
        }
        return true;
    }

private:
    static void orStop(const std::function<void()>& action)
    {
        if (const std::string complaint = catchFatalError(action);
            !complaint.empty())
        {
            stop("shallowRegion: " + complaint);
        }
    }

    void start(const entries& in)
    {
        const wordList known{
            "type",
            "libs",
            "region",
            "patches",
            "turbulence",
            "spinUp",
            "enabled"};
        for (const word& key : in.dict().toc())
        {
            if (key.find("Control") != word::npos
                || key.find("Interval") != word::npos
                || contains(
                    {"timeStart", "timeEnd", "startTime", "endTime"}, key))
            {
                refuse(
                    in.where(),
                    "the region has to follow every step of the VOF run, and "
                    "is "
                    "written with it. Remove ",
                    key,
                    '.');
            }
        }
        in.allow(known);

        coupling_.emplace(
            runTime_.lookupObject<fvMesh>(fvMesh::defaultRegion), in);

        std::string names = "time[s] VOF[m3] region[m3]";
        for (const word& patch : coupling_->patchNames())
        {
            names += text(' ', patch, "[m3]");
        }
        table_.emplace(
            runTime_.rootPath() / runTime_.globalCaseName() / "postProcessing"
                / name() / compat::timeName(runTime_) / "shallowRegion.dat",
            std::vector<std::string>{
                "The water on each side, and what has left the VOF mesh "
                "through "
                "each patch in this run",
                names},
            tableFile::ifPresent::keepAside);
        addRow();
    }

    void addRow()
    {
        if (std::exchange(lastRow_, runTime_.timeIndex())
            == runTime_.timeIndex())
        {
            return;
        }
        *table_ << runTime_.value() << coupling_->vofVolume()
                << coupling_->regionVolume();
        for (const scalar volume : coupling_->outflows())
        {
            *table_ << volume;
        }
        table_->endRow();
        table_->flush();
    }

    const Time& runTime_;
    std::optional<vofCoupling> coupling_;
    std::optional<tableFile> table_;
    label lastRow_ = -1;
};

defineTypeNameAndDebug(shallowRegion, 0);
addToRunTimeSelectionTable(functionObject, shallowRegion, dictionary);

} // namespace Foam::functionObjects
