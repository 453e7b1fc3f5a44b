using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Cauchy.Rings;

/// <summary>
/// How a user's type makes an element from a built-in integer: by a conversion operator, or else by a constructor. In a
/// field of bytes, that is the only way to know that 2 is not 1 + 1.
/// </summary>
internal sealed class IntegerConversion<T>
{
    public const DynamicallyAccessedMemberTypes Members =
        DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.PublicConstructors;

    private readonly MethodBase method;
    private readonly Type parameter;

    private IntegerConversion(MethodBase method, Type parameter)
    {
        this.method = method;
        this.parameter = parameter;
        Most = MostOf(parameter);
    }

    /// <summary>The largest integer that it takes.</summary>
    public ulong Most { get; }

    /// <summary>The type's conversions, operators first and then the widest first.</summary>
    public static IEnumerable<IntegerConversion<T>> AllOf([DynamicallyAccessedMembers(Members)] Type type)
    {
        IEnumerable<MethodBase> operators = type.GetMethods(BindingFlags.Public | BindingFlags.Static)
            .Where(method => method.Name is "op_Implicit" or "op_Explicit" && method.ReturnType == type);
        return operators
            .Concat(type.IsAbstract ? [] : type.GetConstructors())
            .Where(method => method.GetParameters().Length == 1)
            .Select(method => new IntegerConversion<T>(method, method.GetParameters()[0].ParameterType))
            .Where(conversion => conversion.Most > 0)
            .OrderBy(conversion => conversion.method.IsConstructor)
            .ThenByDescending(conversion => conversion.Most);
    }

    /// <summary>For a value up to <see cref="Most"/>. Returns false if the type refuses it.</summary>
    public bool TryConvert(ulong value, [MaybeNullWhen(false)] out T element)
    {
        object[] arguments = [Convert.ChangeType(value, parameter, provider: null)];
        try
        {
            object? made = method is ConstructorInfo constructor
                ? constructor.Invoke(arguments)
                : method.Invoke(null, arguments);
            element = (T)made!;
            return true;
        }
        catch (TargetInvocationException error) when (error.InnerException is ArgumentException or ArithmeticException)
        {
            element = default;
            return false;
        }
    }

    private static ulong MostOf(Type integer) =>
        Type.GetTypeCode(integer) switch
        {
            _ when integer.IsEnum => 0,
            TypeCode.Byte => byte.MaxValue,
            TypeCode.Int16 => (ulong)short.MaxValue,
            TypeCode.UInt16 => ushort.MaxValue,
            TypeCode.Int32 => int.MaxValue,
            TypeCode.UInt32 => uint.MaxValue,
            TypeCode.Int64 => long.MaxValue,
            TypeCode.UInt64 => ulong.MaxValue,
            _ => 0,
        };
}
