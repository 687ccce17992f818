// SPDX-License-Identifier: GPL-3.0-or-later
//
// Depth, mean velocity and moments of every column: as the fields h, Um and
// moment<i> in the case's time folder, and as the table <time>/columns.dat.
//
//     columns
//     {
//         type            depthAverage;
//         libs            ("libswmFunctionObjects.so");
//         writeControl    writeTime;
//         nMoments        2;      // optional
//     }

#include "functionObjects/columnFields.H"
#include "functionObjects/columnFunction.H"
#include "shallowFlow/shallowFlow.H"

namespace Foam::functionObjects
{

class depthAverage : public columnFunction
{
public:
    TypeName("depthAverage");

    depthAverage(
        const word& name, const Time& runTime, const dictionary& dict) :
        columnFunction(name, runTime, dict)
    {
        columns();
    }

    bool write() override
    {
        waterColumns& water = columns();
        water.updateWithProfiles();

        std::vector<List<vector>> moments(water.size());
        for (label column = 0; column < water.size(); ++column)
        {
            moments[column] = water.moments(column, nMoments_);
        }

        writeTable(water, moments);
        waterColumns::isShallow(mesh_) ? completeSolverFields()
                                       : writeOnBed(water, moments);
        return true;
    }

private:
    void configure(const entries& in, const waterColumns&) override
    {
        nMoments_ = in.found("nMoments")
            ? in.integer("nMoments", 0, swm::maxMoments)
            : 2;
    }

    void writeTable(
        const waterColumns& water,
        const std::vector<List<vector>>& moments) const
    {
        std::string names = "x[m] y[m] z[m] h[m]";
        for (label i = 0; i <= nMoments_; ++i)
        {
            for (const char axis : {'x', 'y', 'z'})
            {
                names += text(' ', momentName(i), '_', axis, "[m/s]");
            }
        }

        ByRank<vector> rows(Pstream::nProcs());
        for (label column = 0; column < water.size(); ++column)
        {
            rows[0].push_back(water.bedCentre(column));
            rows[0].push_back(vector::uniform(water.depth(column)));
            rows[0].insert(
                rows[0].end(), moments[column].begin(), moments[column].end());
        }

        tableFile table = snapshot("columns.dat", {names});
        for (const auto& part : exchange(std::move(rows)))
        {
            for (auto row = part.begin(); row != part.end();
                 row += nMoments_ + 3)
            {
                table << row[0] << row[1].x();
                for (label i = 0; i <= nMoments_; ++i)
                {
                    table << row[2 + i];
                }
                table.endRow();
            }
        }
        table.flush();
    }

    void writeOnBed(
        const waterColumns& water,
        const std::vector<List<vector>>& moments) const
    {
        writeColumnField<scalar>(
            mesh_,
            water,
            "h",
            dimLength,
            [&](const label c) { return water.depth(c); });
        for (label i = 0; i <= nMoments_; ++i)
        {
            writeColumnField<vector>(
                mesh_,
                water,
                momentName(i),
                dimLength / dimTime,
                [&](const label c) { return moments[c][i]; });
        }
    }

    //- swmFoam's own fields are the answer, and are never replaced. All of them
    //  are written, so that the time can be restarted from.
    void completeSolverFields() const
    {
        if (shallowFlow* solver = shallowFlow::running(mesh_);
            solver && !runTime().writeTime())
        {
            solver->writeNow();
        }

        std::unique_ptr<volVectorField> Um;
        for (label i = 1; i <= nMoments_; ++i)
        {
            const IOobject file =
                fieldFile(mesh_, momentName(i), IOobject::NO_WRITE, false);
            if (!compat::exists(file))
            {
                if (!Um)
                {
                    Um = readField<vector>(
                        fieldFile(mesh_, "Um", IOobject::NO_WRITE, false),
                        mesh_,
                        dimLength / dimTime);
                }
                writeOrRefuse(*zeroMoment(file, *Um));
            }
        }
    }

    label nMoments_ = 0;
};

defineTypeNameAndDebug(depthAverage, 0);
addToRunTimeSelectionTable(functionObject, depthAverage, dictionary);

} // namespace Foam::functionObjects
