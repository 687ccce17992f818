// SPDX-License-Identifier: GPL-3.0-or-later
//
// Depth, mean velocity and moments of every column: as the fields h, Um and
// moment<i> in the case's time folder, and as the table <time>/columns.dat.
// That has the tracers too.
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
#include "solver/shallowFlow.H"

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

        std::vector<scalarField> tracers;
        for (const word& tracer : water.tracerNames())
        {
            names += ' ' + tracer;
            tracers.emplace_back(water.tracer(tracer));
        }

        ByRank<scalar> rows(Pstream::nProcs());
        const auto add = [&rows](const vector& v) {
            rows[0].insert(rows[0].end(), {v.x(), v.y(), v.z()});
        };
        for (label column = 0; column < water.size(); ++column)
        {
            add(water.bedCentre(column));
            rows[0].push_back(water.depth(column));
            std::for_each(moments[column].begin(), moments[column].end(), add);
            for (const scalarField& values : tracers)
            {
                rows[0].push_back(values[column]);
            }
        }

        const std::size_t width = 7 + 3 * nMoments_ + tracers.size();
        tableFile table = snapshot("columns.dat", {names});
        for (const auto& part : exchange(std::move(rows)))
        {
            for (std::size_t k = 0; k < part.size(); ++k)
            {
                table << part[k];
                if ((k + 1) % width == 0)
                {
                    table.endRow();
                }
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
