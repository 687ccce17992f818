// SPDX-License-Identifier: GPL-3.0-or-later
//
// Depth and mean velocity of the columns along a line, to <time>/line.dat.
//
//     slice
//     {
//         type            depthLine;
//         libs            ("libswmFunctionObjects.so");
//         writeControl    writeTime;
//         start           (0 65.5 0);
//         end             (100 65.5 0);
//     }

#include "functionObjects/columnFunction.H"

namespace Foam::functionObjects
{

class depthLine : public columnFunction
{
public:
    TypeName("depthLine");

    depthLine(const word& name, const Time& runTime, const dictionary& dict) :
        columnFunction(name, runTime, dict)
    {
        columns();
    }

    bool write() override
    {
        waterColumns& water = columns();
        water.update();
        line_->sample(water);

        tableFile table = snapshot(
            "line.dat",
            {"distance[m] x[m] y[m] z[m] h[m] Um_x[m/s] Um_y[m/s] Um_z[m/s]"});
        for (const columnSet::member& m : line_->members())
        {
            (table << m.distance << m.bedCentre << m.h << m.Um).endRow();
        }
        table.flush();
        return true;
    }

private:
    void configure(const entries& in, const waterColumns& water) override
    {
        line_ = columnSet::alongLine(
            water,
            in.read<point>("start", "(0 0 0)"),
            in.read<point>("end", "(100 0 0)"),
            in.where());
    }

    std::optional<columnSet> line_;
};

defineTypeNameAndDebug(depthLine, 0);
addToRunTimeSelectionTable(functionObject, depthLine, dictionary);

} // namespace Foam::functionObjects
