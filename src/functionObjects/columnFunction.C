// SPDX-License-Identifier: GPL-3.0-or-later

#include "functionObjects/columnFunction.H"
#include "cases/area/runningFlow.H"
#include "vof/columns/momentColumns.H"

namespace Foam
{
namespace
{

//- Those that OpenFOAM takes for any function object
const wordList stockKeys{
    "type",
    "libs",
    "functionObjectLibs",
    "enabled",
    "log",
    "region",
    "subRegion",
    "errors",
    "useNamePrefix",
    "funcName",
    "timeStart",
    "timeEnd",
    "startTime",
    "endTime",
    "executeControl",
    "executeInterval",
    "executeTimes",
    "executeAtStart",
    "writeControl",
    "writeInterval",
    "writeTimes",
    "outputControl",
    "outputInterval",
    "controlMode",
    "triggerStart",
    "triggerEnd",
    "nStepsToStartTimeChange",
    "deltaTCoeff"};


//- The columns of a running solver only show its state, so one set serves all
std::shared_ptr<waterColumns> columnsOf(const fvMesh& mesh, const entries& in)
{
    runningFlow* flow = runningFlow::on(mesh);
    if (!flow)
    {
        return waterColumns::New(mesh, in);
    }

    std::shared_ptr<waterColumns> shared = flow->columns.lock();
    if (!shared)
    {
        flow->columns = shared =
            std::make_shared<momentColumns>(mesh, flow->area());
    }
    return shared;
}

} // namespace
} // namespace Foam


Foam::functionObjects::columnFunction::columnFunction(
    const word& name, const Time& runTime, const dictionary& dict) :
    meshFunctionObject(name, runTime, dict),
    dict_(dict),
    startTime_(runTime.value()),
    startName_(compat::timeName(runTime))
{
}


bool Foam::functionObjects::columnFunction::read(const dictionary& dict)
{
    dict_ = dict;
    columns_.reset();
    return meshFunctionObject::read(dict);
}


void Foam::functionObjects::columnFunction::allow(
    const entries& in, const wordList& keys)
{
    in.refuseMisspelt(keys);
    in.passOver(keys);
}


Foam::waterColumns& Foam::functionObjects::columnFunction::columns()
{
    if (!columns_ || mesh_.dynamic() || mesh_.pointsInstance() != meshInstance_)
    {
        const entries in(dict_);
        const bool isNew = !columns_;
        columns_ = columnsOf(mesh_, in);
        meshInstance_ = mesh_.pointsInstance();
        configure(in, *columns_);
        if (isNew)
        {
            // The same entries may serve a VOF case and its twin
            allow(in, {"bed", "alpha", "U"});
            in.passOver(stockKeys);
            in.warnOfUnread();
        }
    }
    else
    {
        // By now all that share the columns have found their places
        columns_->freeSearch();
    }
    return *columns_;
}


Foam::fileName Foam::functionObjects::columnFunction::folder() const
{
    fileName path =
        runTime().rootPath() / runTime().globalCaseName() / "postProcessing";
    return path / name();
}


Foam::tableFile Foam::functionObjects::columnFunction::snapshot(
    const word& file, const std::vector<std::string>& header) const
{
    return {
        folder() / compat::timeName(runTime()) / file,
        header,
        tableFile::ifPresent::replace};
}


std::unique_ptr<Foam::tableFile> Foam::functionObjects::columnFunction::history(
    const word& file, const std::vector<std::string>& header) const
{
    return std::make_unique<tableFile>(
        folder() / startName_ / file, header, tableFile::ifPresent::keepAside);
}


std::vector<std::vector<Foam::scalar>> Foam::functionObjects::columnFunction::
    earlierRows(const word& file) const
{
    if (postProcess || !Pstream::master())
    {
        return {};
    }
    return readHistory(folder(), file, startTime_);
}
